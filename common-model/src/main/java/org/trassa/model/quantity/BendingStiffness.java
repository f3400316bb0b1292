package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A bending stiffness, held in kN*m2. */
public record BendingStiffness(double kilonewtonSquareMetres) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static BendingStiffness parse(String text) {
        return new BendingStiffness(Dimension.BENDING_STIFFNESS.parse(text));
    }

    @Override
    public double magnitude() {
        return kilonewtonSquareMetres;
    }
}
