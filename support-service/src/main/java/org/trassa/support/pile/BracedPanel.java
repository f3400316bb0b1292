package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.BracedPilesInput;

/**
 * A braced pair of piles in their own plane: the scheme of fig. 33, and the closed forms of tables 6 and 7. Lengths
 * are in m.
 *
 * @param foot h1, from the ground to the lower joints C
 * @param panel h2, between the joints
 * @param head h3, from the upper joints B to the top
 */
record BracedPanel(double foot, double panel, double head, double spacing) {
    /** Just above the root for a column clamped at one end and pinned at the other, which is the greatest. */
    private static final double GREATEST_ROOT = 4.5;

    /** The coefficients of table 6. */
    record Shares(double ofForce, double ofMoment) {}

    /** One pile's forces, and the axial force that the overturning adds to one pile and takes from the other. */
    record Forces(
            double shear,
            double braceShear,
            double upperMoment,
            double lowerMoment,
            double groundMoment,
            double couple) {}

    static BracedPanel of(BracedPilesInput input) {
        BracedPilesInput.Bracing bracing = input.bracing();
        return new BracedPanel(
                bracing.bottom().metres(),
                bracing.top().metres() - bracing.bottom().metres(),
                Math.max(0, input.pile().freeLength().metres() - bracing.top().metres()),
                bracing.spacing().metres());
    }

    double height() {
        return foot + panel + head;
    }

    /** Table 6: the pair of forces that keeps B above C in a column clamped at the ground. */
    Shares shares(Worksheet sheet) {
        Clause clause = MANUAL.at("5.25 table 6");
        double ratio = sheet.step("Share of the unbraced foot", "Относительная высота нижнего участка", clause)
                .formula("k_1 = h_1 / (h_1 + h_2)", ONE)
                .with("h_1", foot)
                .with("h_2", panel)
                .compute();
        return new Shares(
                sheet.step("Coefficient of the force", "Коэффициент при силе", clause)
                        .formula("phi_1 = 1 + 1.5 * k_1^2 / ((1 - k_1) * (1 + 2 * k_1))", ONE)
                        .with("k_1", ratio)
                        .publish("forceCoefficient"),
                sheet.step("Coefficient of the moment", "Коэффициент при моменте", clause)
                        .formula("phi_2 = 1.5 * (1 + k_1) / ((1 - k_1) * (1 + 2 * k_1))", ONE)
                        .with("k_1", ratio)
                        .publish("momentCoefficient"));
    }

    /** Table 7: the buckling load of a column clamped at C and propped at B, in units of EI/(h2 + h3)^2. */
    double bucklingFactor(Worksheet sheet) {
        double propped = panel / (panel + head);
        UnivariateFunction imbalance = root -> {
            double inSpan = root * propped;
            double inHead = root - inSpan;
            double sine = StrictMath.sin(inSpan);
            double cosine = StrictMath.cos(inSpan);
            return (sine - inSpan * cosine) * StrictMath.cos(inHead)
                    - (2 - 2 * cosine - inSpan * sine) * StrictMath.sin(inHead);
        };
        double highest = Math.PI / 2 < GREATEST_ROOT * (1 - propped) ? Math.PI / 2 / (1 - propped) : GREATEST_ROOT;
        double root = new BrentSolver(1e-14, 1e-12, 0).solve(200, imbalance, Math.PI / 2, highest);
        return sheet.step("Buckling factor", "Коэффициент критической силы", MANUAL.at("5.25 table 7"))
                .found("eta", root * root, ONE)
                .at("k_2", propped)
                .publish("bucklingFactor");
    }

    /** The horizontal force of a diagonal on its pile under the force on the whole support: (13). */
    double braceShear(Shares shares, double force, Worksheet sheet) {
        return sheet.step(
                        "Horizontal force of a diagonal",
                        "Горизонтальная составляющая усилия в раскосе",
                        MANUAL.at("5.25 (11), (13)"))
                .formula("S = H * phi_1 / 2 + H * h_3 / 2 * phi_2 / (h_1 + h_2)", KN)
                .with("H", force)
                .with("phi_1", shares.ofForce())
                .with("h_3", head)
                .with("phi_2", shares.ofMoment())
                .with("h_1", foot)
                .with("h_2", panel)
                .compute();
    }

    /** What follows by statics from the force of the diagonals: (11), (12) and (14). */
    Forces forces(double force, double braceShear, double topMoment, Worksheet sheet) {
        double upper = sheet.step("Moment at the upper joint", "Момент в верхнем узле", MANUAL.at("5.25 (11)"))
                .formula("M_B = H * h_3 / 2", KN_M)
                .with("H", force)
                .with("h_3", head)
                .publish("upperJointMoment");
        double lower = sheet.step("Moment at the lower joint", "Момент в нижнем узле", MANUAL.at("5.25 (12)"))
                .formula("M_C = M_B + (H / 2 - S) * h_2", KN_M)
                .with("M_B", upper)
                .with("H", force)
                .with("S", braceShear)
                .with("h_2", panel)
                .publish("lowerJointMoment");
        double ground = sheet.step("Moment at the ground", "Момент в уровне поверхности грунта", MANUAL.at("5.25 (14)"))
                .formula("M_0 = M_C + H * h_1 / 2", KN_M)
                .with("M_C", lower)
                .with("H", force)
                .with("h_1", foot)
                .publish("groundMomentY");
        double couple = sheet.step(
                        "Axial force from overturning",
                        "Продольная сила от опрокидывающего момента",
                        MANUAL.at("5.24, 5.25"))
                .formula("N_M = (2 * S * h_2 + M) / b", KN)
                .with("S", braceShear)
                .with("h_2", panel)
                .with("M", topMoment)
                .with("b", spacing)
                .publish("overturningForce");
        return new Forces(force / 2, braceShear, upper, lower, ground, couple);
    }

    /** The force along a diagonal, which pulls one and pushes the other: (17). */
    StepBuilder.Ready braceForce(double braceShear, Worksheet sheet) {
        return sheet.step("Force in a diagonal", "Усилие в раскосе", MANUAL.at("5.25 (17)"))
                .formula("S_p = abs(S) / cos(alpha)", KN)
                .with("S", braceShear)
                .withAngle("alpha", StrictMath.atan2(panel, spacing));
    }

    /** The first-order displacement of the top: (16), started from the lower joint as example 6 does. */
    double sway(Forces forces, BentPile bent, Worksheet sheet) {
        double stiffness = bent.pile().stiffness();
        double lower = sheet.step(
                        "Displacement of the lower joint",
                        "Перемещение нижнего узла",
                        MANUAL.at("app. 2 (5), example 6"))
                .formula("u_C = u_0 + psi_0 * h_1 + H_0 * h_1^3 / (3 * EI) + M_C * h_1^2 / (2 * EI)", M)
                .with("u_0", bent.groundDisplacement())
                .with("psi_0", bent.groundRotation())
                .with("h_1", foot)
                .with("H_0", forces.shear())
                .with("EI", stiffness)
                .with("M_C", forces.lowerMoment())
                .publish("lowerJointDisplacement");
        return sheet.step(
                        "Displacement of the top, first order",
                        "Перемещение верха без учёта продольной силы",
                        MANUAL.at("5.25 (16)"))
                .formula("u_H = u_C + H * h_3^3 / (6 * EI) + psi_0 * (h_2 + h_3)", M)
                .with("u_C", lower)
                .with("H", 2 * forces.shear())
                .with("h_3", head)
                .with("EI", stiffness)
                .with("psi_0", bent.groundRotation())
                .with("h_2", panel)
                .publish("firstOrderDisplacementY");
    }
}
