package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A soil proportionality factor, held in kN/m4. */
public record Proportionality(double kilonewtonsPerMetreToTheFourth) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Proportionality parse(String text) {
        return new Proportionality(Dimension.PROPORTIONALITY.parse(text));
    }

    @Override
    public double magnitude() {
        return kilonewtonsPerMetreToTheFourth;
    }
}
