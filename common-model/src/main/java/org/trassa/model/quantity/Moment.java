package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A moment, held in kN*m. */
public record Moment(double kilonewtonMetres) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Moment parse(String text) {
        return new Moment(Dimension.MOMENT.parse(text));
    }

    @Override
    public double magnitude() {
        return kilonewtonMetres;
    }
}
