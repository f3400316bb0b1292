package org.trassa.support.foundation;

import static org.trassa.calc.Unit.KN_M2;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Acceleration;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.Prism;

/** The properties of a plain section, solid or hollow. */
public final class Sections {
    private Sections() {}

    /** The area of the material, in m2. */
    public static double area(Prism prism, Clause clause, Worksheet sheet) {
        StepBuilder step = sheet.step("Area of the section", "Площадь сечения", clause);
        Length wall = prism.wallThickness();
        StepBuilder.Computing area = prism.shape() == Prism.Outline.ROUND
                ? step.formula(wall == null ? "A = pi * d^2 / 4" : "A = pi * (d - t) * t", M2)
                : step.formula(wall == null ? "A = b * d" : "A = b * d - (b - 2 * t) * (d - 2 * t)", M2)
                        .with("b", prism.extentY());
        return withWall(area.with("d", prism.extentX()), wall);
    }

    /** The stiffness EI for bending in a plane, in kN m2. */
    public static double bendingStiffness(Prism prism, Plane plane, Clause clause, Worksheet sheet) {
        StepBuilder step = sheet.step("Bending stiffness", "Жёсткость сечения при изгибе", clause);
        Length wall = prism.wallThickness();
        StepBuilder.Computing stiffness = prism.shape() == Prism.Outline.ROUND
                ? step.formula(
                        wall == null ? "EI = E * pi * d^4 / 64" : "EI = E * pi * (d^4 - (d - 2 * t)^4) / 64", KN_M2)
                : step.formula(
                                wall == null
                                        ? "EI = E * b * d^3 / 12"
                                        : "EI = E * (b * d^3 - (b - 2 * t) * (d - 2 * t)^3) / 12",
                                KN_M2)
                        .with("b", plane.other().extent(prism));
        return withWall(
                stiffness.with("E", prism.elasticModulus().kilopascals()).with("d", plane.extent(prism)), wall);
    }

    /** The outer perimeter, in m. */
    public static double perimeter(Prism prism, Clause clause, Worksheet sheet) {
        StepBuilder step = sheet.step("Perimeter", "Периметр сечения", clause);
        StepBuilder.Computing perimeter = prism.shape() == Prism.Outline.ROUND
                ? step.formula("u = pi * d", M)
                : step.formula("u = 2 * (b + d)", M).with("b", prism.extentY());
        return perimeter.with("d", prism.extentX()).compute();
    }

    /** The unit weight in kN/m3: that of steel if the modulus is far above any concrete's, else of concrete. */
    public static double unitWeight(Prism prism) {
        return prism.elasticModulus().kilopascals() > 1e8 ? 7.85 * Acceleration.GRAVITY : 25;
    }

    private static double withWall(StepBuilder.Computing formula, @Nullable Length wall) {
        return (wall == null ? formula : formula.with("t", wall.metres())).compute();
    }
}
