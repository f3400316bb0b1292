package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A unit weight or subgrade modulus, held in kN/m3. */
public record UnitWeight(double kilonewtonsPerCubicMetre) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static UnitWeight parse(String text) {
        return new UnitWeight(Dimension.UNIT_WEIGHT.parse(text));
    }

    @Override
    public double magnitude() {
        return kilonewtonsPerCubicMetre;
    }
}
