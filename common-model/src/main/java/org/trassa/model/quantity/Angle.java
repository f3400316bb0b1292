package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** An angle, held in deg. */
public record Angle(double degrees) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Angle parse(String text) {
        return new Angle(Dimension.ANGLE.parse(text));
    }

    @Override
    public double magnitude() {
        return degrees;
    }

    public double radians() {
        return Math.toRadians(degrees);
    }
}
