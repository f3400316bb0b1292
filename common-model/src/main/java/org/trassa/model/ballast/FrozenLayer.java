package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;

/** A layer of ground that stays frozen for the life of the line. */
public record FrozenLayer(
        @Field(en = "Soil", ru = "Грунт") FrozenSoil soil,

        @Field(en = "Thickness", ru = "Толщина", min = "1 cm", max = "50 m")
        Length thickness,

        @Field(
                en = "Highest temperature at mid-layer",
                ru = "Максимальная температура в середине слоя",
                min = "-50 degC",
                max = "-0.3 degC")
        Temperature temperature,

        @Field(
                en = "Ice content, where it differs from the site's",
                ru = "Льдистость, если отличается от общей",
                min = "0",
                max = "0.4")
        @Nullable
        Double iceContent) {}
