package org.trassa.support.footing;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.support.foundation.Plane;

/**
 * The pressure under a base that bends in one plane: a trapezium, or a triangle once the far edge lifts.
 *
 * @param edge the pressure in kPa under the loaded edge
 * @param farEnd the pressure at the other end of the contact
 * @param contact the length in m that bears
 */
record PressureDiagram(double edge, double farEnd, double contact) {
    private static final Clause CLAUSE = MANUAL.at("5.19 (9)");

    /** The diagram of forces that rest on the base. Its values are published under names that end in the suffix. */
    static PressureDiagram of(BaseForces forces, Base base, Plane plane, @Nullable String suffix, Worksheet sheet) {
        double side = base.side(plane);
        double eccentricity = forces.eccentricity(plane, sheet).compute();
        boolean lifts = eccentricity > side / 6;
        StepBuilder.Ready edge = pressure(
                sheet.step("Pressure under the edge", "Давление под краем подошвы", CLAUSE)
                        .formula(
                                lifts
                                        ? "sigma_max = 4 * N / (3 * b * (a - 2 * e))"
                                        : "sigma_max = N / (a * b) * (1 + 6 * e / a)",
                                KPA),
                forces,
                base,
                plane,
                eccentricity);
        double greatest = suffix == null ? edge.compute() : edge.publish("edgePressure" + suffix);
        if (lifts) {
            return new PressureDiagram(
                    greatest,
                    0,
                    sheet.step("Length in contact", "Длина зоны контакта", CLAUSE)
                            .formula("a_c = 3 * (a / 2 - e)", M)
                            .with("a", side)
                            .with("e", eccentricity)
                            .compute());
        }
        StepBuilder.Ready far = pressure(
                sheet.step("Pressure under the far edge", "Давление под противоположным краем", CLAUSE)
                        .formula("sigma_min = N / (a * b) * (1 - 6 * e / a)", KPA),
                forces,
                base,
                plane,
                eccentricity);
        return new PressureDiagram(greatest, far.compute(), side);
    }

    private static StepBuilder.Ready pressure(
            StepBuilder.Computing formula, BaseForces forces, Base base, Plane plane, double eccentricity) {
        return formula.with("N", forces.axial())
                .with("a", base.side(plane))
                .with("b", base.side(plane.other()))
                .with("e", eccentricity);
    }

    /** The moment over the whole width in a section this far from the loaded edge. */
    StepBuilder.Ready moment(double overhang, double width, Worksheet sheet) {
        Clause clause = MANUAL.at("example 1");
        StepBuilder step = sheet.step("Moment at the face of the step", "Момент по грани ступени", clause);
        if (overhang > contact) {
            return step.formula("M = sigma_max * a_c * b / 2 * (a_1 - a_c / 3)", KN_M)
                    .with("sigma_max", edge)
                    .with("a_c", contact)
                    .with("b", width)
                    .with("a_1", overhang);
        }
        double atFace = sheet.step("Pressure at the face of the step", "Давление по грани ступени", clause)
                .formula("sigma_1 = sigma_max - (sigma_max - sigma_min) * a_1 / a_c", KPA)
                .with("sigma_max", edge)
                .with("sigma_min", farEnd)
                .with("a_1", overhang)
                .with("a_c", contact)
                .compute();
        return step.formula("M = (2 * sigma_max + sigma_1) * a_1^2 * b / 6", KN_M)
                .with("sigma_max", edge)
                .with("sigma_1", atFace)
                .with("a_1", overhang)
                .with("b", width);
    }
}
