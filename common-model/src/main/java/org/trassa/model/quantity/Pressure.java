package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A pressure, stress or modulus, held in kPa. */
public record Pressure(double kilopascals) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Pressure parse(String text) {
        return new Pressure(Dimension.PRESSURE.parse(text));
    }

    @Override
    public double magnitude() {
        return kilopascals;
    }
}
