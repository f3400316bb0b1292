package org.trassa.support.member;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.M4;
import static org.trassa.model.support.Given.sizeOr;

import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Acceleration;
import org.trassa.model.support.MemberSection;
import org.trassa.model.support.RackMaterials;
import org.trassa.support.frame.Stiffness;

/**
 * A member's section with its properties, in kN and m. "Across" is for bending in the plane of the width.
 *
 * @param modulus for a short-acting load; 0.85 of the initial one for concrete
 */
public record Section(MemberSection given, double area, double inertia, double inertiaAcross, double modulus) {
    public static final double STEEL_MODULUS = 2.06e8;

    private static final double STEEL_WEIGHT = 7.85 * Acceleration.GRAVITY;
    private static final double CONCRETE_WEIGHT = 25;
    private static final double CONCRETE_CREEP = 2;
    private static final Clause GEOMETRY = MANUAL.at("5.1");

    public static Section of(MemberSection given, RackMaterials materials, Worksheet sheet) {
        double depth = given.depth().metres();
        double width = sizeOr(given.width(), depth);
        double area = area(given, sheet.step("Area of the section", "Площадь сечения", GEOMETRY))
                .with("h", depth)
                .compute();
        double inertia = inertia(
                given,
                depth,
                width,
                false,
                sheet.step(
                        "Second moment, in the plane of the depth",
                        "Момент инерции в плоскости высоты сечения",
                        GEOMETRY));
        double across = given.width() == null
                ? inertia
                : inertia(
                        given,
                        width,
                        depth,
                        true,
                        sheet.step(
                                "Second moment, in the plane of the width",
                                "Момент инерции в плоскости ширины сечения",
                                GEOMETRY));
        double modulus = given.ofSteel()
                ? STEEL_MODULUS
                : sheet.step(
                                "Modulus under a short-acting load",
                                "Модуль деформации при кратковременной нагрузке",
                                MANUAL.at("5.6, example 4"))
                        .formula("E = 0.85 * E_b", KPA)
                        .with("E_b", sizeOr(materials.concreteModulus(), 0))
                        .compute();
        return new Section(given, area, inertia, across, modulus);
    }

    public boolean ofSteel() {
        return given.ofSteel();
    }

    public double depth() {
        return given.depth().metres();
    }

    public double width() {
        return sizeOr(given.width(), depth());
    }

    public double unitWeight() {
        return ofSteel() ? STEEL_WEIGHT : CONCRETE_WEIGHT;
    }

    /** How many times a long-acting load's deflection exceeds a short-acting one's. */
    public double creep() {
        return ofSteel() ? 1 : CONCRETE_CREEP;
    }

    public Stiffness stiffness() {
        return Stiffness.of(modulus, area, inertia);
    }

    public Stiffness stiffnessAcross() {
        return Stiffness.of(modulus, area, inertiaAcross);
    }

    /** The area over which a shear force along the depth, or along the width, gives its peak stress. */
    double shearArea(boolean across) {
        double wall = sizeOr(given.thickness(), 0);
        double flange = sizeOr(given.flange(), 0);
        double depth = across ? width() : depth();
        double width = across ? depth() : width();
        return switch (given.shape()) {
            case BOX -> 2 * wall * (across ? inertiaAcross : inertia) / firstMoment(depth, width, 2 * wall, wall);
            case I_BEAM -> across ? 4 * width() * flange / 3 : wall * inertia / firstMoment(depth, width, wall, flange);
            default -> area / 2;
        };
    }

    /** Saint-Venant's constant of an I-beam. */
    double torsionConstant() {
        double web = sizeOr(given.thickness(), 0);
        double flange = sizeOr(given.flange(), 0);
        return (2 * width() * flange * flange * flange + (depth() - 2 * flange) * web * web * web) / 3;
    }

    /** The torque that gives a unit shear stress. */
    double torsionModulus() {
        double wall = sizeOr(given.thickness(), 0);
        return switch (given.shape()) {
            case BOX -> 2 * (depth() - wall) * (width() - wall) * wall;
            case I_BEAM -> torsionConstant() / Math.max(wall, sizeOr(given.flange(), 0));
            default -> 4 * inertia / depth();
        };
    }

    private static double firstMoment(double depth, double width, double web, double flange) {
        double inner = depth / 2 - flange;
        return width * flange * (depth - flange) / 2 + web * inner * inner / 2;
    }

    /** A box has the round corners of a bent profile, twice its wall in outer radius; fillets are left out. */
    private static StepBuilder.Computing area(MemberSection given, StepBuilder step) {
        double width = sizeOr(given.width(), 0);
        double wall = sizeOr(given.thickness(), 0);
        return switch (given.shape()) {
            case CONCRETE_RECTANGLE -> step.formula("A = b * h", M2).with("b", width);
            case CONCRETE_RING, TUBE -> step.formula("A = pi * (h - t) * t", M2).with("t", wall);
            case BOX ->
                step.formula("A = 2 * t * (h + b - 2 * t) - 3 * (4 - pi) * t^2", M2)
                        .with("b", width)
                        .with("t", wall);
            case I_BEAM ->
                step.formula("A = 2 * b * t_f + (h - 2 * t_f) * t", M2)
                        .with("b", width)
                        .with("t", wall)
                        .with("t_f", sizeOr(given.flange(), 0));
            case ANGLE -> step.formula("A = t * (2 * h - t)", M2).with("t", wall);
        };
    }

    /** For an angle it is the least one, about which the bar buckles. */
    private static double inertia(MemberSection given, double depth, double width, boolean across, StepBuilder step) {
        double wall = sizeOr(given.thickness(), 0);
        StepBuilder.Computing formula =
                switch (given.shape()) {
                    case CONCRETE_RECTANGLE ->
                        step.formula("I = b * h^3 / 12", M4).with("b", width);
                    case CONCRETE_RING, TUBE ->
                        step.formula("I = pi * (h^4 - (h - 2 * t)^4) / 64", M4).with("t", wall);
                    case BOX ->
                        step.formula(
                                        "I = (b * h^3 - (b - 2 * t) * (h - 2 * t)^3) / 12 - (4 - pi) * t^2 * (4 * (h / 2 - 0.447 * t)^2 - (h / 2 - 1.223 * t)^2)",
                                        M4)
                                .with("b", width)
                                .with("t", wall);
                    case I_BEAM ->
                        step.formula(
                                        across
                                                ? "I = (2 * t_f * h^3 + (b - 2 * t_f) * t^3) / 12"
                                                : "I = (b * h^3 - (b - t) * (h - 2 * t_f)^3) / 12",
                                        M4)
                                .with("b", width)
                                .with("t", wall)
                                .with("t_f", sizeOr(given.flange(), 0));
                    case ANGLE ->
                        step.formula(
                                        "I = t * (2 * h^4 - 4 * h^3 * t + 8 * h^2 * t^2 - 6 * h * t^3 + t^4) / (12 * (2 * h - t))",
                                        M4)
                                .with("t", wall);
                };
        return formula.with("h", depth).compute();
    }
}
