package org.trassa.support.seismic;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M_PER_KN;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.support.SupportSeismicInput;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ClampedBent;
import org.trassa.support.foundation.Plane;

/** One entry of the case's list of supports, with the weight of its columns in kN and the means to find its flexibility. */
record SupportRow(
        SupportSeismicInput.Support support,
        int number,
        @Nullable ClampedBent bent,
        double columnWeight) {
    private static final Clause CLAUSE = MANUAL.at("4.38");

    static SupportRow of(SupportSeismicInput input, int index, Worksheet whole) {
        SupportSeismicInput.Support support = input.supports().get(index);
        Worksheet sheet = whole.under(title(support, index + 1));
        ClampedBent bent = support.bent() == null
                ? null
                : new ClampedBent(support.bent(), "supports[" + index + "].bent", CLAUSE, sheet);
        Force given = support.columnWeight();
        if (given != null) {
            return new SupportRow(support, index + 1, bent, given.kilonewtons());
        }
        sheet.defaultUsed(
                "supports[" + index + "].columnWeight",
                Text.of(
                        "that of the bent's columns up to the top tier",
                        "вес колонн того же сечения до верхнего яруса"),
                MANUAL.at("4.37"));
        double top = input.tiers().get(input.tiers().size() - 1).height().metres();
        return new SupportRow(support, index + 1, bent, requireNonNull(bent).columnWeight(top, sheet));
    }

    private static Text title(SupportSeismicInput.Support support, int number) {
        return Text.of("Support {}: {}", "Опора {}: {}", number, support.role());
    }

    Text title() {
        return title(support, number);
    }

    /** The displacement of the first tier, in m/kN, under a unit force at the given height. */
    double flexibility(Plane plane, double loadHeight, Worksheet sheet) {
        StepBuilder step = sheet.step("Displacement under a unit force", "Перемещение от единичной силы", CLAUSE);
        LineLoad given = plane == Plane.X ? support.stiffnessAlong() : support.stiffnessAcross();
        if (given != null) {
            return step.formula("delta_i = 1 / C", M_PER_KN)
                    .with("C", given.magnitude())
                    .compute();
        }
        double arm =
                Math.max(0, loadHeight - requireNonNull(support.bent()).height().metres());
        return step.formula("delta_i = u_i / H", M_PER_KN)
                .with("u_i", requireNonNull(bent).sway(plane, 1, arm, sheet))
                .with("H", 1)
                .compute();
    }
}
