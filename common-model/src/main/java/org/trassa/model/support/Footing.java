package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** A rectangular footing without its loads. Without a length and a width, the least size that passes is found. */
public record Footing(
        @Field(
                en = "Length of the base, along the route",
                ru = "Длина подошвы вдоль трассы",
                min = "0.1 m",
                max = "30 m")
        @Nullable
        Length length,

        @Field(
                en = "Width of the base, across the route",
                ru = "Ширина подошвы поперёк трассы",
                min = "0.1 m",
                max = "30 m")
        @Nullable
        Length width,

        @Field(
                en = "Design resistance of the soil",
                ru = "Расчётное сопротивление грунта",
                min = "5 kPa",
                max = "20 MPa")
        Pressure soilResistance,

        @Field(en = "Body of the footing", ru = "Тело фундамента") @Nullable
        FootingBody body,

        @Field(en = "Deformation of the ground", ru = "Деформации основания") @Nullable
        FootingGround ground,

        @Field(
                en = "Module in which to find the least size",
                ru = "Модуль для подбора наименьших размеров",
                min = "0.1 m",
                max = "1 m")
        @Nullable
        Length sizeModule,

        @Field(en = "Mean load factor", ru = "Средний коэффициент надёжности по нагрузке", min = "1", max = "1.5")
        @Nullable
        Double meanLoadFactor)
        implements Validated {

    /** The rules for a footing that is loaded at its top. */
    @Override
    public void validate(Faults faults) {
        validateSize(faults);
        if (body == null) {
            faults.missing("body", "Forces at the top must be carried down to the base. Give body.");
        } else {
            faults.at("body").exactlyOne("depth", body.depth(), "weight", body.weight());
        }
    }

    void validateSize(Faults faults) {
        if ((length == null) != (width == null)) {
            faults.missing(
                    length == null ? "length" : "width", "Give both length and width, or neither to have them found.");
        }
        if (length == null
                || width == null
                || body == null
                || body.stepsOrNone().isEmpty()) {
            return;
        }
        FootingBody.Step lowest = body.stepsOrNone().get(0);
        if (lowest.length().metres() > length.metres() || lowest.width().metres() > width.metres()) {
            faults.outOfRange("body.steps[0]", "This step overhangs the base. Make it smaller, or the base larger.");
        }
    }
}
