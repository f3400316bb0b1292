package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A mass, held in kg. */
public record Mass(double kilograms) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Mass parse(String text) {
        return new Mass(Dimension.MASS.parse(text));
    }

    @Override
    public double magnitude() {
        return kilograms;
    }

    /** The weight in kN, at g = 9.81 m/s2. */
    public double weight() {
        return kilograms * Acceleration.GRAVITY / 1000;
    }
}
