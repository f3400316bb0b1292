package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A velocity or rate, held in m/s. */
public record Velocity(double metresPerSecond) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Velocity parse(String text) {
        return new Velocity(Dimension.VELOCITY.parse(text));
    }

    @Override
    public double magnitude() {
        return metresPerSecond;
    }
}
