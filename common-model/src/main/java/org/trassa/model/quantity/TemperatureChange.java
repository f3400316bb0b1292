package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A temperature difference, held in K. */
public record TemperatureChange(double kelvins) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static TemperatureChange parse(String text) {
        return new TemperatureChange(Dimension.TEMPERATURE_CHANGE.parse(text));
    }

    @Override
    public double magnitude() {
        return kelvins;
    }
}
