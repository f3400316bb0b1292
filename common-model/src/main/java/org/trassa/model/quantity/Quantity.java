package org.trassa.model.quantity;

import com.fasterxml.jackson.annotation.JsonValue;

/** A number with a dimension. In JSON it is text that carries its unit, such as "1420 mm". */
public sealed interface Quantity
        permits Length,
                Area,
                Volume,
                SecondMoment,
                Force,
                LineLoad,
                Pressure,
                Moment,
                BendingStiffness,
                UnitWeight,
                Proportionality,
                Density,
                Mass,
                Temperature,
                TemperatureChange,
                ThermalExpansion,
                Angle,
                Acceleration,
                Velocity,
                TimeSpan,
                Compressibility,
                Diffusivity {

    /** The number in the base unit of the dimension. Calculations use the accessor that names the unit. */
    double magnitude();

    /** The quantity as a case writes it. */
    @JsonValue
    default String text() {
        return magnitude() + " " + Dimension.of(getClass()).baseUnit();
    }
}
