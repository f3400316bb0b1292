package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** The pipe that is held down. */
public record Pipe(
        @Field(en = "Outer diameter", ru = "Наружный диаметр", min = "20 mm", max = "3 m")
        Length outerDiameter,

        @Field(en = "Wall thickness", ru = "Толщина стенки", min = "1 mm", max = "500 mm") @Nullable
        Length wallThickness)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        if (wallThickness != null && wallThickness.metres() >= outerDiameter.metres() / 2) {
            faults.outOfRange(
                    "wallThickness", "The wall must be thinner than the radius, {} m.", outerDiameter.metres() / 2);
        }
    }
}
