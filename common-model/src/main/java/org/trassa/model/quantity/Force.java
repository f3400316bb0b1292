package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A force, held in kN. */
public record Force(double kilonewtons) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Force parse(String text) {
        return new Force(Dimension.FORCE.parse(text));
    }

    @Override
    public double magnitude() {
        return kilonewtons;
    }
}
