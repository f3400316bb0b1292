package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A coefficient of thermal expansion, held in 1/K. */
public record ThermalExpansion(double perKelvin) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static ThermalExpansion parse(String text) {
        return new ThermalExpansion(Dimension.THERMAL_EXPANSION.parse(text));
    }

    @Override
    public double magnitude() {
        return perKelvin;
    }
}
