package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A density, held in kg/m3. */
public record Density(double kilogramsPerCubicMetre) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Density parse(String text) {
        return new Density(Dimension.DENSITY.parse(text));
    }

    @Override
    public double magnitude() {
        return kilogramsPerCubicMetre;
    }

    /** The weight of a cubic metre in kN/m3, at g = 9.81 m/s2. */
    public double unitWeight() {
        return kilogramsPerCubicMetre * Acceleration.GRAVITY / 1000;
    }
}
