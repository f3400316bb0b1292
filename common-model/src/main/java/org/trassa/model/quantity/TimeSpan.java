package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A time, held in s. */
public record TimeSpan(double seconds) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static TimeSpan parse(String text) {
        return new TimeSpan(Dimension.TIME_SPAN.parse(text));
    }

    @Override
    public double magnitude() {
        return seconds;
    }
}
