package org.trassa.support.member;

import static org.trassa.calc.Standard.CONCRETE;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Standard.STEEL;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.sizeOr;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.MemberSection;
import org.trassa.model.support.RackMaterials;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Recalled;

/** Stress, buckling and slenderness of a steel member, in the elastic range (5.2; SNiP II-23-81*). */
public final class SteelCheck {
    /** A smaller force, in kN, is rounding noise and does not make a bar a compressed one. */
    private static final double LEAST_FORCE = 1e-6;

    private static final double ANGLE_FACTOR = 0.75;
    private static final double MOST_IN_TENSION = 400;
    private static final double MOST_IN_BRACING = 200;

    private final Section section;
    private final Restraint restraint;
    private final double strength;
    private final double capacity;

    private SteelCheck(Section section, Restraint restraint, RackMaterials materials, Worksheet sheet) {
        this.section = section;
        this.restraint = restraint;
        strength = sizeOr(materials.steelStrength(), 0);
        capacity = sheet.step("Stress allowed", "Предельное напряжение", STEEL.at("5.25"))
                .formula("R = R_y * gamma_c / gamma_n", KPA)
                .with("R_y", strength)
                .with(
                        "gamma_c",
                        sheet.orDefault(materials.workingFactor(), 1, "materials.workingFactor", STEEL.at("table 6")))
                .with(
                        "gamma_n",
                        sheet.orDefault(
                                materials.importanceFactor(), 1, "materials.importanceFactor", MANUAL.at("example 1")))
                .compute();
    }

    /** Checks a steel member for the worst of the force sets; for a concrete one it names what is left to do. */
    public static void check(
            Section section, Restraint restraint, List<MemberForces> sets, RackMaterials materials, Worksheet sheet) {
        if (!section.ofSteel()) {
            sheet.notChecked(
                    "Reinforced-concrete sections: strength, slenderness, cracks and the deflection of cracked members. The result gives their forces",
                    "Железобетонные сечения: прочность, гибкость, трещиностойкость и прогибы с учётом трещин. Усилия для них даны в результате",
                    CONCRETE.at("sections 3, 4"));
            return;
        }
        sheet.notChecked(
                "Steel joints, bases, local buckling of plates, warping stresses and the net section",
                "Стальные узлы, базы, местная устойчивость, стеснённое кручение и ослабления сечений",
                STEEL.at("sections 7, 11"));
        new SteelCheck(section, restraint, materials, sheet).run(sets, sheet);
    }

    /** The buckling factor of a centrally compressed bar, held below Euler's load past the norm's range. */
    static double bucklingFactor(double slenderness, double strength, Worksheet sheet) {
        double ratio = strength / Section.STEEL_MODULUS;
        double reduced = sheet.step("Reduced slenderness", "Условная гибкость", STEEL.at("5.3"))
                .formula("lambda_r = lambda * sqrt(r)", ONE)
                .with("lambda", slenderness)
                .with("r", ratio)
                .compute();
        StepBuilder step = sheet.step("Buckling factor", "Коэффициент продольного изгиба", STEEL.at("5.3 (8)-(10)"));
        StepBuilder.Computing factor;
        if (reduced <= 2.5) {
            factor = step.formula("phi = 1 - (0.073 - 5.53 * r) * lambda_r^1.5", ONE)
                    .with("r", ratio);
        } else if (reduced <= 4.5) {
            factor = step.formula(
                            "phi = 1.47 - 13 * r - (0.371 - 27.3 * r) * lambda_r + (0.0275 - 5.53 * r) * lambda_r^2",
                            ONE)
                    .with("r", ratio);
        } else {
            factor = step.formula("phi = min(332 / (51 - min(lambda_r, 50)), pi^2) / lambda_r^2", ONE);
        }
        return factor.with("lambda_r", reduced).compute();
    }

    private void run(List<MemberForces> sets, Worksheet sheet) {
        sheet.check("stress", "Normal stress", "Прочность по нормальным напряжениям", STEEL.at("5.1, 5.25"))
                .atMost(worst(sets, this::stress, sheet), capacity, KPA);
        boolean bends = sets.stream().anyMatch(MemberForces::bends);
        if (bends) {
            sheet.check("shear", "Shear and torsion", "Прочность по касательным напряжениям", STEEL.at("5.12"))
                    .atMost(worst(sets, this::shear, sheet), 0.58 * capacity, KPA);
        }
        double slenderness = sheet.step("Slenderness", "Гибкость", STEEL.at("6.15"))
                .formula("lambda = max(l_x / sqrt(I_x / A), l_y / sqrt(I_y / A))", ONE)
                .with("l_x", restraint.inPlane())
                .with("l_y", restraint.across())
                .with("I_x", section.inertia())
                .with("I_y", section.inertiaAcross())
                .with("A", section.area())
                .compute();
        double compression = Governing.of(sets, MemberForces::compression).compression();
        double factor = bucklingFactor(slenderness, strength, sheet);
        double allowed = section.given().shape() == MemberSection.Profile.ANGLE ? ANGLE_FACTOR * capacity : capacity;
        if (compression > LEAST_FORCE || bends) {
            double lateral = lateralFactor(sheet);
            if (bends) {
                sheet.notChecked(
                        "Buckling by the norm's own tables for eccentric compression and for beams; a linear interaction with amplified moments and an elastic critical moment stand in for them",
                        "Устойчивость по таблицам норм для внецентренного сжатия и для балок; вместо них приняты линейная формула с увеличением моментов от прогиба и упругий критический момент",
                        STEEL.at("5.15, 5.27"));
            }
            sheet.check("buckling", "Buckling", "Устойчивость", STEEL.at("5.3, 5.15, table 6"))
                    .atMost(
                            worst(sets, (forces, part) -> buckling(forces, factor, lateral, part), sheet),
                            allowed,
                            KPA);
        }
        Recalled.note(
                STEEL.at("tables 6, 19, 20, app. 7"),
                "the limits of slenderness, the factor 0.75 for a compressed single angle, and the inelastic part of the lateral buckling factor",
                "предельные гибкости, коэффициент 0,75 для сжатого одиночного уголка и учёт пластичности в коэффициенте устойчивости при изгибе",
                sheet);
        sheet.check("slenderness", "Slenderness", "Предельная гибкость", STEEL.at("tables 19, 20"))
                .atMost(slenderness, mostSlender(compression, factor, allowed, sheet), ONE);
    }

    private double mostSlender(double compression, double factor, double allowed, Worksheet sheet) {
        if (compression <= LEAST_FORCE) {
            return MOST_IN_TENSION;
        }
        if (restraint.duty() == Restraint.Duty.BRACE) {
            return MOST_IN_BRACING;
        }
        return sheet.step("Greatest slenderness", "Предельная гибкость", STEEL.at("table 19"))
                .formula("lambda_u = lambda_0 - 60 * min(max(N / (phi * A * R), 0.5), 1)", ONE)
                .with("lambda_0", restraint.duty() == Restraint.Duty.MAIN ? 180 : 210)
                .with("N", compression)
                .with("phi", factor)
                .with("A", section.area())
                .with("R", allowed)
                .compute();
    }

    private static double worst(
            List<MemberForces> sets, ToDoubleBiFunction<MemberForces, Worksheet> stress, Worksheet sheet) {
        Worksheet trial = Worksheet.summary();
        MemberForces worst = Governing.of(sets, forces -> stress.applyAsDouble(forces, trial));
        return stress.applyAsDouble(worst, sheet.under(worst.name()));
    }

    private double stress(MemberForces forces, Worksheet sheet) {
        StepBuilder step = sheet.step("Normal stress", "Нормальное напряжение", STEEL.at("5.25"));
        StepBuilder.Computing stress = forces.bends()
                ? withMoments(step.formula("sigma = abs(N) / A + M_x / W_x + M_y / W_y", KPA), forces)
                : step.formula("sigma = abs(N) / A", KPA);
        return stress.with("N", forces.compression()).with("A", section.area()).compute();
    }

    private double shear(MemberForces forces, Worksheet sheet) {
        return sheet.step("Shear stress", "Касательное напряжение", MANUAL.at("5.9"))
                .formula("tau = Q_x / A_x + Q_y / A_y + T / W_t", KPA)
                .with("Q_x", forces.shear())
                .with("A_x", section.shearArea(false))
                .with("Q_y", forces.shearAcross())
                .with("A_y", section.shearArea(true))
                .with("T", forces.torque())
                .with("W_t", section.torsionModulus())
                .compute();
    }

    private double buckling(MemberForces forces, double factor, double lateral, Worksheet sheet) {
        double compression = Math.max(forces.compression(), 0);
        StepBuilder step = sheet.step(
                "Stress in the buckling check", "Напряжение при проверке устойчивости", STEEL.at("5.3, 5.15"));
        StepBuilder.Computing stress = forces.bends()
                ? withMoments(
                                step.formula(
                                        "sigma = N / (phi * A) + M_x / (phi_b * W_x * max(1 - N / N_x, 0.01)) + M_y / (W_y * max(1 - N / N_y, 0.01))",
                                        KPA),
                                forces)
                        .with("phi_b", lateral)
                        .with("N_x", euler(section.inertia(), restraint.inPlane()))
                        .with("N_y", euler(section.inertiaAcross(), restraint.across()))
                : step.formula("sigma = N / (phi * A)", KPA);
        return stress.with("N", compression)
                .with("phi", factor)
                .with("A", section.area())
                .compute();
    }

    /** From the elastic critical moment for a uniform moment and a load on the top flange; 1 for a closed section. */
    private double lateralFactor(Worksheet sheet) {
        if (section.given().shape() != MemberSection.Profile.I_BEAM) {
            return 1;
        }
        double elastic = sheet.step(
                        "Elastic lateral buckling moment over the yield moment",
                        "Отношение критического момента к моменту текучести",
                        STEEL.at("app. 7"))
                .formula("phi_1 = N_y * (sqrt(0.3 * h^2 + E * I_t / (2.6 * N_y)) - 0.225 * h) / (W_x * R_y)", ONE)
                .with("N_y", euler(section.inertiaAcross(), restraint.lateral()))
                .with("h", section.depth() - sizeOr(section.given().flange(), 0))
                .with("E", Section.STEEL_MODULUS)
                .with("I_t", section.torsionConstant())
                .with("W_x", 2 * section.inertia() / section.depth())
                .with("R_y", strength)
                .compute();
        return sheet.step("Lateral buckling factor", "Коэффициент устойчивости при изгибе", STEEL.at("app. 7"))
                .formula("phi_b = min(phi_1, 0.68 + 0.21 * phi_1, 1)", ONE)
                .with("phi_1", elastic)
                .compute();
    }

    private StepBuilder.Computing withMoments(StepBuilder.Computing formula, MemberForces forces) {
        return formula.with("M_x", forces.moment())
                .with("W_x", 2 * section.inertia() / section.depth())
                .with("M_y", forces.momentAcross())
                .with("W_y", 2 * section.inertiaAcross() / section.width());
    }

    private static double euler(double inertia, double length) {
        return Math.PI * Math.PI * Section.STEEL_MODULUS * inertia / (length * length);
    }
}
