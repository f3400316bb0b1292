package org.trassa.seismic.segmented;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;
import org.trassa.model.seismic.SegmentedPipeInput;
import org.trassa.seismic.pipe.OperatingStrain;

/**
 * A joint in operation, and the checks of what an earthquake adds to it.
 *
 * @param reserve what operation and the allowance of STO 2.8 take of its capacity, in m
 */
record Joint(
        double reserve, @Nullable Length capacity, @Nullable Angle rotationCapacity) {
    /** In metres. */
    private static final double ALLOWANCE = 0.006;

    /** In degrees. An unchecked rotation above this is too great to be left to a line under notChecked. */
    private static final double NOTABLE_ROTATION = 2;

    /** Operation counts by its size, since a joint has the same capacity both ways and may be moved either way. */
    static Joint of(SegmentedPipeInput input, OperatingStrain operating, Worksheet sheet) {
        double inOperation = sheet.step(
                        "Joint movement in operation",
                        "Эксплуатационное смещение в соединении",
                        STO.at("2.8, example 7"))
                .formula("Delta_op = (abs(epsilon_op) + epsilon_load) * L_0", M)
                .with("epsilon_op", operating.axial())
                .with("epsilon_load", operating.fromLoads())
                .with("L_0", input.segmentLength().metres())
                .publish("operatingJointMovement");
        double reserve = sheet.step("With the allowance", "С добавочным значением", STO.at("2.8"))
                .formula("Delta_0 = Delta_op + Delta_add", M)
                .with("Delta_op", inOperation)
                .with("Delta_add", ALLOWANCE)
                .compute();
        return new Joint(reserve, input.jointCapacity(), input.jointRotationCapacity());
    }

    /** Publishes the seismic movement with the reserve added. */
    double total(double seismic, String name, Worksheet sheet) {
        return sheet.step("Total joint movement", "Полное смещение в соединении", STO.at("2.8 (2.4)"))
                .formula("Delta = Delta_s + Delta_0", M)
                .with("Delta_s", seismic)
                .with("Delta_0", reserve)
                .publish(name);
    }

    /** Checks a total movement if the case gives a capacity, and returns the movement. */
    double checkMovement(double total, String place, Worksheet sheet) {
        if (capacity == null) {
            sheet.notChecked(
                    "Joint movement: give jointCapacity",
                    "Смещение в соединении: задайте jointCapacity",
                    STO.at("2.6.4"));
        } else {
            sheet.check("joint-movement", "Joint movement", "Смещение в соединении", STO.at(place))
                    .atMost(total, capacity.metres(), M);
        }
        return total;
    }

    void checkRotation(double degrees, Worksheet sheet) {
        if (rotationCapacity == null) {
            if (degrees > NOTABLE_ROTATION) {
                sheet.warn(
                        "A joint turns by {}°, and nothing checks that it can. Give jointRotationCapacity.",
                        "Поворот в соединении составляет {}° и не проверен. Задайте jointRotationCapacity.",
                        degrees);
            }
            sheet.notChecked(
                    "Joint rotation: give the maker's jointRotationCapacity",
                    "Поворот в соединении: задайте jointRotationCapacity по данным изготовителя",
                    STO.at("6.3.4"));
        } else {
            sheet.check("joint-rotation", "Joint rotation", "Поворот в соединении", STO.at("6.3.4"))
                    .atMost(degrees, rotationCapacity.degrees(), DEG);
        }
    }

    /**
     * How many joints it takes to share an offset; nothing if the capacity is unknown or already used up.
     *
     * @param besides what else the earthquake adds to each joint, in m
     */
    OptionalDouble needed(double offset, double besides, String name, Clause clause, Worksheet sheet) {
        if (capacity == null) {
            return OptionalDouble.empty();
        }
        if (capacity.metres() - reserve - besides < 1e-6) {
            sheet.warn(
                    "A joint is used up before it takes any of the axial offset, so no number of them is enough.",
                    "Соединение исчерпано ещё до осевого смещения грунта; никакого их числа недостаточно.");
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(sheet.step("Joints needed", "Требуемое число соединений", clause)
                .formula("n = max(ceil(delta / (Delta_cap - Delta_0) - 1e-12), 1)", ONE)
                .with("delta", offset)
                .with("Delta_cap", capacity.metres())
                .with("Delta_0", reserve + besides)
                .publish(name));
    }
}
