package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.support.foundation.FieldPath;

/** The limit on the displacement of a support's top: 5.20 (10). */
final class TopSway {
    private static final Clause CLAUSE = MANUAL.at("5.20 (10)");

    private TopSway() {}

    /** The factor that turns design forces back into service ones. Without it they are taken as they are. */
    static double loadFactor(@Nullable Double given, FieldPath path, Worksheet sheet) {
        return sheet.orDefault(given, 1, path.of("meanLoadFactor"), MANUAL.at("example 5"));
    }

    /** The whole displacement under service loads, from those under design loads in the two planes. */
    static double inService(double alongX, double alongY, double loadFactor, Worksheet sheet) {
        return sheet.step(
                        "Displacement of the top under service loads",
                        "Перемещение верха от нормативных нагрузок",
                        MANUAL.at("5.20, example 5"))
                .formula("u = sqrt(u_x^2 + u_y^2) / gamma_f", M)
                .with("u_x", alongX)
                .with("u_y", alongY)
                .with("gamma_f", loadFactor)
                .publish("serviceDisplacement");
    }

    /** Checks it for a top at this height above the ground. A top at ground level has only the process's limit. */
    static void check(double displacement, double height, @Nullable Length processLimit, Worksheet sheet) {
        StepBuilder step = sheet.step("Limit of the displacement", "Предельное перемещение", CLAUSE);
        StepBuilder.Ready limit;
        if (height == 0) {
            sheet.notChecked(
                    "Displacement of the top of the support, which the case does not describe above the ground",
                    "Перемещение верха опоры, надземная часть которой не задана",
                    CLAUSE);
            if (processLimit == null) {
                return;
            }
            limit = step.found("u_u", processLimit.metres(), M);
        } else if (processLimit == null) {
            limit = step.formula("u_u = h / 75", M).with("h", height);
        } else {
            limit = step.formula("u_u = min(u_t, h / 75)", M)
                    .with("u_t", processLimit.metres())
                    .with("h", height);
        }
        sheet.check("displacement", "Displacement of the top", "Горизонтальное перемещение верха", CLAUSE)
                .atMost(displacement, limit.publish("displacementLimit"), M);
    }
}
