package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A change of void ratio per pressure, held in 1/kPa. */
public record Compressibility(double perKilopascal) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Compressibility parse(String text) {
        return new Compressibility(Dimension.COMPRESSIBILITY.parse(text));
    }

    @Override
    public double magnitude() {
        return perKilopascal;
    }
}
