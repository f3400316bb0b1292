package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KN_PER_M3;
import static org.trassa.calc.Unit.M;

import java.util.Objects;
import java.util.OptionalDouble;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.Pile;
import org.trassa.support.foundation.Plane;
import org.trassa.support.foundation.Sections;

/** The force that presses the head of a pile down by a unit: 5.27 (18). */
final class AxialStiffness {
    private static final Clause CLAUSE = MANUAL.at("5.27 (18)");

    private AxialStiffness() {}

    /** The stiffness in kN/m with this free length; none for a driven pile whose capacity is unknown or nil. */
    static OptionalDouble of(Pile pile, PileInGround ground, double freeLength, Worksheet sheet) {
        boolean driven = pile.type() == Pile.Type.DRIVEN;
        double capacity = ground.capacity().compression().orElse(0);
        if (driven && capacity <= 0) {
            return OptionalDouble.empty();
        }
        double modulus = pile.elasticModulus().kilopascals();
        double area = Sections.area(pile, CLAUSE, sheet);
        StepBuilder step = sheet.step("Length in compression", "Длина сжатия сваи", CLAUSE);
        StepBuilder.Computing length;
        if (driven) {
            sheet.restored(
                    CLAUSE,
                    "for a driven pile the two terms of the length in compression are added.",
                    "для забивной сваи два члена длины сжатия складываются.");
            length = step.formula("l_N = l_0 + 0.007 * E * A / F_d", M).with("F_d", capacity);
        } else {
            double bedding = sheet.step(
                            "Modulus of subgrade under the tip", "Коэффициент постели под подошвой сваи", CLAUSE)
                    .formula("C_0 = max(5 * K * l, 50 * K) / d_0", KN_PER_M3)
                    .with("K", ground.in(Plane.X).proportionality())
                    .with("l", pile.embedment().metres())
                    .with(
                            "d_0",
                            Objects.requireNonNullElse(pile.tipDiameter(), pile.size())
                                    .metres())
                    .compute();
            length = step.formula("l_N = l_0 + l + E * A / (C_0 * A_0)", M)
                    .with("l", pile.embedment().metres())
                    .with("C_0", bedding)
                    .with("A_0", ground.capacity().tipArea());
        }
        double compressed = length.with("l_0", freeLength)
                .with("E", modulus)
                .with("A", area)
                .compute();
        return OptionalDouble.of(sheet.step("Axial stiffness of a pile", "Продольная жёсткость сваи", CLAUSE)
                .formula("q_1 = E * A / l_N", KN_PER_M)
                .with("E", modulus)
                .with("A", area)
                .with("l_N", compressed)
                .publish("axialStiffness"));
    }
}
