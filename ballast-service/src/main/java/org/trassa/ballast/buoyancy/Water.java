package org.trassa.ballast.buoyancy;

import static org.trassa.calc.Standard.PIPELINES;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KN_PER_M3;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.calc.Unit.RAD;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.Crossing;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.text.Text;

/** What water does to a pipe and to soil. */
public final class Water {
    /** The unit weight of fresh water, kN/m3. */
    public static final double FRESH = 9.81;

    private Water() {}

    /** In kN/m3. */
    public static double unitWeight(@Nullable Density given, Worksheet sheet) {
        if (given != null) {
            return given.unitWeight();
        }
        sheet.defaultUsed("waterDensity", Text.of("1000 kg/m3", "1000 кг/м³"), VSN.at("4.5"));
        return FRESH;
    }

    public static double reliabilityFactor(Crossing crossing, Worksheet sheet) {
        double factor =
                switch (crossing) {
                    case OIL_LINE -> 1.03;
                    case SWAMP -> 1.05;
                    case NARROW_RIVER -> 1.10;
                    case WIDE_RIVER -> 1.15;
                };
        return sheet.step(
                        "Reliability factor against flotation",
                        "Коэффициент надёжности против всплытия",
                        PIPELINES.at("8.30"))
                .found("k_nv", factor, ONE)
                .compute();
    }

    /** The step that gives the part of the pipe's section under water, in m2. */
    public static StepBuilder.Ready submergedArea(
            double diameter, double axisDepth, double waterDepth, Worksheet sheet) {
        StepBuilder step = sheet.step("Angle of the wetted arc", "Центральный угол смоченной дуги", VSN.at("4.5 (3)"));
        double aboveAxis = 2 * (axisDepth - waterDepth) / diameter;
        StepBuilder.Ready angle;
        if (Math.abs(aboveAxis) >= 1) {
            angle = step.formula(aboveAxis > 0 ? "alpha = 2 * pi" : "alpha = 0", RAD);
        } else {
            angle = step.formula(
                            aboveAxis >= 0
                                    ? "alpha = 2 * pi - 2 * acos(2 * (h_0 - h_w) / D)"
                                    : "alpha = 2 * acos(2 * (h_w - h_0) / D)",
                            RAD)
                    .with("h_0", axisDepth)
                    .with("h_w", waterDepth)
                    .with("D", diameter);
        }
        double wetted = angle.compute();
        return sheet.step("Submerged area of the section", "Площадь обводнённой части сечения", VSN.at("4.5 (2)"))
                .formula("F_w = D^2 / 8 * (alpha - sin(alpha))", M2)
                .with("D", diameter)
                .with("alpha", wetted);
    }

    /** The step that gives the buoyant force on a submerged area, in kN/m. */
    public static StepBuilder.Ready buoyantForce(double submergedArea, double unitWeight, Worksheet sheet) {
        return sheet.step("Buoyant force", "Выталкивающая сила", VSN.at("4.5 (1)"))
                .formula("q_w = F_w * gamma_w", KN_PER_M)
                .with("F_w", submergedArea)
                .with("gamma_w", unitWeight);
    }

    /** In kN/m3. Formula (6) is (17) with a reliability factor of 1. */
    public static double submergedUnitWeight(
            UnitWeight particles, double voidRatio, double water, double reliability, Worksheet sheet) {
        return sheet.step(
                        "Submerged unit weight of the soil",
                        "Удельный вес грунта во взвешенном состоянии",
                        VSN.at("(6), (17)"))
                .formula("gamma_sb = max(0, (gamma_s - k_nv * gamma_w) / (1 + e))", KN_PER_M3)
                .with("gamma_s", particles.kilonewtonsPerCubicMetre())
                .with("k_nv", reliability)
                .with("gamma_w", water)
                .with("e", voidRatio)
                .compute();
    }
}
