package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** An acceleration, held in m/s2. */
public record Acceleration(double metresPerSecondSquared) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Acceleration parse(String text) {
        return new Acceleration(Dimension.ACCELERATION.parse(text));
    }

    @Override
    public double magnitude() {
        return metresPerSecondSquared;
    }

    /** Gravity in m/s2, as the standards take it. */
    public static final double GRAVITY = 9.81;

    /** As a multiple of gravity. */
    public double inG() {
        return metresPerSecondSquared / GRAVITY;
    }
}
