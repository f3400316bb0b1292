package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;

import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.support.foundation.Plane;

/** The effective length of a pile-column, and the elastic load above which no reinforcement could save it. */
final class Buckling {
    private static final Clause CLAUSE = MANUAL.at("5.20");
    private static final double NOTICEABLE = 0.1;

    private Buckling() {}

    /** Checks one plane of a column that is clamped at the given depth. */
    static void check(
            Plane plane,
            double factor,
            double freeLength,
            double clampDepth,
            double stiffness,
            double axial,
            Worksheet sheet) {
        double length = sheet.step("Effective length", "Расчётная длина", CLAUSE)
                .formula("l_ef = mu * (l_0 + l_s)", M)
                .with("mu", factor)
                .with("l_0", freeLength)
                .with("l_s", clampDepth)
                .publish("effectiveLength" + plane.name());
        if (length == 0) {
            return;
        }
        double critical = sheet.step("Elastic buckling load", "Критическая сила упругого стержня", CLAUSE)
                .formula("N_cr = pi^2 * EI / l_ef^2", KN)
                .with("EI", stiffness)
                .with("l_ef", length)
                .compute();
        boolean stable = sheet.check(
                        "buckling-" + plane.word(), "Elastic buckling", "Устойчивость в упругой стадии", CLAUSE)
                .atMost(axial, critical, KN);
        if (stable && axial > NOTICEABLE * critical) {
            sheet.warn(
                    "{}: the axial force is {} of the elastic buckling load. Appendix 2 leaves out the sway and the moment that it adds.",
                    "{}: продольная сила составляет {} от критической. Прил. 2 не учитывает вызванные ею перемещение и момент.",
                    plane,
                    axial / critical);
        }
    }
}
