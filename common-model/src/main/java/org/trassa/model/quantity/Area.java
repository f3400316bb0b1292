package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** An area, held in m2. */
public record Area(double squareMetres) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Area parse(String text) {
        return new Area(Dimension.AREA.parse(text));
    }

    @Override
    public double magnitude() {
        return squareMetres;
    }
}
