package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A force per length, held in kN/m. */
public record LineLoad(double kilonewtonsPerMetre) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static LineLoad parse(String text) {
        return new LineLoad(Dimension.LINE_LOAD.parse(text));
    }

    @Override
    public double magnitude() {
        return kilonewtonsPerMetre;
    }
}
