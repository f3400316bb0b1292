package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A temperature, held in degC. */
public record Temperature(double celsius) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Temperature parse(String text) {
        return new Temperature(Dimension.TEMPERATURE.parse(text));
    }

    @Override
    public double magnitude() {
        return celsius;
    }
}
