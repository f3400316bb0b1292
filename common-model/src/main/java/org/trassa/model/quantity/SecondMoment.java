package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonCreator;

/** A second moment of area, held in m4. */
public record SecondMoment(double metresToTheFourth) implements Quantity {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static SecondMoment parse(String text) {
        return new SecondMoment(Dimension.SECOND_MOMENT.parse(text));
    }

    @Override
    public double magnitude() {
        return metresToTheFourth;
    }
}
