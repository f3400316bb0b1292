package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M_PER_KN;
import static org.trassa.calc.Unit.PER_KN;
import static org.trassa.calc.Unit.PER_KN_M;

import java.util.function.ToDoubleFunction;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;

/**
 * The springs that a pile offers at the top of a free length, in one plane: 5.27 (19). The force there is {@code sway}
 * times the displacement less {@code coupling} times the rotation, and the moment likewise with {@code tilt}.
 */
record HeadStiffness(double sway, double coupling, double tilt) {
    private static final Clause CLAUSE = MANUAL.at("5.27 (19)");

    static HeadStiffness of(LateralPile pile, double freeLength, Worksheet sheet) {
        double byForce = sheet.step(
                        "Displacement of the head under a unit force", "Перемещение головы от единичной силы", CLAUSE)
                .formula("delta_1 = l_0^3 / (3 * EI) + l_0^2 * delta_MM + 2 * l_0 * delta_HM + delta_HH", M_PER_KN)
                .with("l_0", freeLength)
                .with("EI", pile.stiffness())
                .with("delta_MM", pile.tilt())
                .with("delta_HM", pile.coupling())
                .with("delta_HH", pile.sway())
                .compute();
        double byMoment = sheet.step(
                        "Rotation of the head under a unit moment", "Поворот головы от единичного момента", CLAUSE)
                .formula("delta_2 = l_0 / EI + delta_MM", PER_KN_M)
                .with("l_0", freeLength)
                .with("EI", pile.stiffness())
                .with("delta_MM", pile.tilt())
                .compute();
        double mixed = sheet.step(
                        "Displacement of the head under a unit moment",
                        "Перемещение головы от единичного момента",
                        CLAUSE)
                .formula("delta_3 = l_0^2 / (2 * EI) + delta_HM + l_0 * delta_MM", PER_KN)
                .with("l_0", freeLength)
                .with("EI", pile.stiffness())
                .with("delta_HM", pile.coupling())
                .with("delta_MM", pile.tilt())
                .compute();
        ToDoubleFunction<StepBuilder.Computing> inverse = formula -> formula.with("delta_1", byForce)
                .with("delta_2", byMoment)
                .with("delta_3", mixed)
                .compute();
        return new HeadStiffness(
                inverse.applyAsDouble(sheet.step("Stiffness against displacement", "Жёсткость при смещении", CLAUSE)
                        .formula("q_2 = delta_2 / (delta_1 * delta_2 - delta_3^2)", KN_PER_M)),
                inverse.applyAsDouble(sheet.step("Coupling stiffness", "Побочная жёсткость", CLAUSE)
                        .formula("q_3 = delta_3 / (delta_1 * delta_2 - delta_3^2)", KN)),
                inverse.applyAsDouble(sheet.step("Stiffness against rotation", "Жёсткость при повороте", CLAUSE)
                        .formula("q_4 = delta_1 / (delta_1 * delta_2 - delta_3^2)", KN_M)));
    }
}
