package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** A walkway or service platform that runs along the route. */
public record RackWalkway(
        @Field(en = "Tier, from the lowest", ru = "Ярус, считая снизу", min = "1", max = "3") @Nullable
        Integer tier,

        @Field(
                en = "Offset of its middle from the route's axis",
                ru = "Привязка середины к оси трассы",
                min = "-10 m",
                max = "10 m")
        Length offset,

        @Field(en = "Width", ru = "Ширина", min = "0.2 m", max = "6 m")
        Length width,

        @Field(en = "Own weight per metre", ru = "Собственный вес на 1 м", min = "0 kN/m", max = "30 kN/m")
        LineLoad weight,

        @Field(en = "A grating at least half open", ru = "Решётчатый настил с просветами не менее половины площади")
        @Nullable
        Boolean grating,

        @Field(en = "Height of the railing", ru = "Высота перил", min = "0 m", max = "3 m") @Nullable
        Length railingHeight,

        @Field(en = "Distance between ladders", ru = "Расстояние между лестницами", min = "1 m", max = "5 km") @Nullable
        Length ladderSpacing) {

    public int tierIndex() {
        return tier == null ? 0 : tier - 1;
    }
}
