package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M_PER_KN;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.calc.Unit.PER_KN;
import static org.trassa.calc.Unit.PER_KN_M;
import static org.trassa.calc.Unit.PER_M;
import static org.trassa.calc.Unit.RAD;

import java.util.List;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.Pile;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.Plane;
import org.trassa.support.foundation.Sections;

/**
 * One pile in one plane as a beam in elastic ground: appendix 2 (3), (4) and (9). Units are kN and m.
 *
 * @param alpha the deformation coefficient
 * @param sway the displacement at the ground under a unit force there
 * @param coupling the displacement under a unit moment, which is also the rotation under a unit force
 * @param tilt the rotation under a unit moment
 */
record LateralPile(
        Plane plane,
        double proportionality,
        double stiffness,
        double embedment,
        double alpha,
        double sway,
        double coupling,
        double tilt) {

    private static final double SHORTEST = 0.5;
    private static final double WIDE = 0.8;

    /** Works the plane. The suffix tells its values from those of the other plane, where the two differ. */
    static LateralPile of(
            Pile pile, Plane plane, double proportionality, String suffix, FieldPath path, Worksheet sheet) {
        double stiffness = Sections.bendingStiffness(pile, plane, MANUAL.at("app. 2 (4)"), sheet);
        double alpha = alpha(pile, plane, proportionality, stiffness, suffix, sheet);
        double embedment = pile.embedment().metres();
        double reduced = sheet.step("Reduced length", "Приведённая глубина погружения", MANUAL.at("app. 2 (3)"))
                .formula("l_r = alpha_e * l", ONE)
                .with("alpha_e", alpha)
                .with("l", embedment)
                .publish("reducedLength" + suffix);
        if (reduced < SHORTEST) {
            throw Rejection.outOfRange(
                    path.of("pile.embedment"),
                    "The reduced length is {}, and table 2 of appendix 2 starts at 0.5. Sink the pile at least {} m.",
                    reduced,
                    SHORTEST / alpha);
        }
        double bending = Math.min(reduced, ElasticLine.LONG);
        ElasticLine.Flexibility table = ElasticLine.flexibility(bending);
        double sway = sheet.step(
                        "Displacement under a unit force", "Перемещение от единичной силы", MANUAL.at("app. 2 (9)"))
                .formula("delta_HH = A_0 / (alpha_e^3 * EI)", M_PER_KN)
                .with("A_0", coefficient("A_0", table.sway(), bending, sheet))
                .with("alpha_e", alpha)
                .with("EI", stiffness)
                .publish("flexibilityHH" + suffix);
        double coupling = sheet.step(
                        "Displacement under a unit moment",
                        "Перемещение от единичного момента",
                        MANUAL.at("app. 2 (9)"))
                .formula("delta_HM = B_0 / (alpha_e^2 * EI)", PER_KN)
                .with("B_0", coefficient("B_0", table.coupling(), bending, sheet))
                .with("alpha_e", alpha)
                .with("EI", stiffness)
                .publish("flexibilityHM" + suffix);
        double tilt = sheet.step(
                        "Rotation under a unit moment", "Угол поворота от единичного момента", MANUAL.at("app. 2 (9)"))
                .formula("delta_MM = C_0 / (alpha_e * EI)", PER_KN_M)
                .with("C_0", coefficient("C_0", table.tilt(), bending, sheet))
                .with("alpha_e", alpha)
                .with("EI", stiffness)
                .publish("flexibilityMM" + suffix);
        return new LateralPile(plane, proportionality, stiffness, embedment, alpha, sway, coupling, tilt);
    }

    /** The depth in m below which the ground no longer takes part in the bending of this pile, in either plane. */
    static double bendingDepth(Pile pile, double proportionality) {
        double depth = 0;
        for (Plane plane : pile.sizeY() == null ? List.of(Plane.X) : List.of(Plane.X, Plane.Y)) {
            Worksheet scratch = Worksheet.summary();
            double stiffness = Sections.bendingStiffness(pile, plane, MANUAL.at("app. 2 (4)"), scratch);
            depth = Math.max(depth, ElasticLine.LONG / alpha(pile, plane, proportionality, stiffness, "", scratch));
        }
        return depth;
    }

    private static double alpha(
            Pile pile, Plane plane, double proportionality, double stiffness, String suffix, Worksheet sheet) {
        double face = plane.other().extent(pile);
        boolean wide = pile.type() == Pile.Type.SHELL || (pile.type() == Pile.Type.BORED && face >= WIDE);
        double width = sheet.step("Conventional width", "Условная ширина сваи", MANUAL.at("app. 2 (4)"))
                .formula(wide ? "b_p = d + 1" : "b_p = 1.5 * d + 0.5", M)
                .with("d", face)
                .compute();
        return sheet.step("Deformation coefficient", "Коэффициент деформации", MANUAL.at("app. 2 (4)"))
                .formula("alpha_e = (K * b_p / EI)^(1 / 5)", PER_M)
                .with("K", proportionality)
                .with("b_p", width)
                .with("EI", stiffness)
                .publish("deformationCoefficient" + suffix);
    }

    private static double coefficient(String symbol, double value, double reducedLength, Worksheet sheet) {
        return sheet.step(
                        "Coefficient for a free tip",
                        "Коэффициент при опирании на нескальный грунт",
                        MANUAL.at("app. 2 table 2"))
                .found(symbol, value, ONE)
                .at("l_r", reducedLength)
                .compute();
    }

    /** The same pile, which bends alike in the other plane. */
    LateralPile turned() {
        return new LateralPile(plane.other(), proportionality, stiffness, embedment, alpha, sway, coupling, tilt);
    }

    /** The depth down to which the pile bends. */
    double activeDepth() {
        return Math.min(embedment, ElasticLine.LONG / alpha);
    }

    /** The depth at which the pile counts as clamped when its strength is checked. */
    double clampDepth(Worksheet sheet) {
        return sheet.step("Depth of the notional clamp", "Глубина условного защемления", MANUAL.at("5.20, example 5"))
                .formula("l_s = 2 / alpha_e", M)
                .with("alpha_e", alpha)
                .publish("clampDepth" + plane.name());
    }

    /** The pile under a force and a moment at the ground: (7) and (8). */
    BentPile under(double shear, double moment, Worksheet sheet) {
        double displacement = sheet.step(
                        "Displacement at the ground",
                        "Перемещение в уровне поверхности грунта",
                        MANUAL.at("app. 2 (7)"))
                .formula("u_0 = H_0 * delta_HH + M_0 * delta_HM", M)
                .with("H_0", shear)
                .with("delta_HH", sway)
                .with("M_0", moment)
                .with("delta_HM", coupling)
                .publish("groundDisplacement" + plane.name());
        double rotation = sheet.step(
                        "Rotation at the ground", "Угол поворота в уровне поверхности грунта", MANUAL.at("app. 2 (8)"))
                .formula("psi_0 = H_0 * delta_HM + M_0 * delta_MM", RAD)
                .with("H_0", shear)
                .with("delta_HM", coupling)
                .with("M_0", moment)
                .with("delta_MM", tilt)
                .publish("groundRotation" + plane.name());
        return new BentPile(this, shear, moment, displacement, rotation);
    }
}
