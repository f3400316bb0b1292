package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A length, held in m. */
public record Length(double metres) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Length parse(String text) {
        return new Length(Dimension.LENGTH.parse(text));
    }

    @Override
    public double magnitude() {
        return metres;
    }
}
