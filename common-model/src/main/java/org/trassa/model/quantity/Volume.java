package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A volume or section modulus, held in m3. */
public record Volume(double cubicMetres) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Volume parse(String text) {
        return new Volume(Dimension.VOLUME.parse(text));
    }

    @Override
    public double magnitude() {
        return cubicMetres;
    }
}
