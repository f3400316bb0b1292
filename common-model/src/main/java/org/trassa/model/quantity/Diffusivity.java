package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A coefficient of consolidation, held in m2/s. */
public record Diffusivity(double squareMetresPerSecond) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Diffusivity parse(String text) {
        return new Diffusivity(Dimension.DIFFUSIVITY.parse(text));
    }

    @Override
    public double magnitude() {
        return squareMetresPerSecond;
    }
}
