package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;

/** What the layout rules of section 2 need to know beyond the structure itself. */
public record TrestleSetting(
        @Field(
                en = "Angle at which a road or railway is crossed",
                ru = "Угол пересечения с дорогой",
                min = "1 deg",
                max = "90 deg")
        @Nullable
        Angle crossingAngle,

        @Field(
                en = "Clear height that the road or railway needs",
                ru = "Требуемый габарит проезда по высоте",
                min = "1 m",
                max = "15 m")
        @Nullable
        Length requiredClearance,

        @Field(
                en = "Distance from the expansion loops to the temperature break",
                ru = "Расстояние от гибких компенсаторов до температурного разрыва",
                min = "0 m",
                max = "1000 m")
        @Nullable
        Length loopDistance,

        @Field(en = "The pipes need service every shift", ru = "Трубопроводы обслуживаются каждую смену") @Nullable
        Boolean servicedEachShift,

        @Field(
                en = "A broken recommendation warns and does not fail",
                ru = "Отступление от рекомендации даёт предупреждение, а не отказ")
        @Nullable
        Boolean recommendationsAsWarnings) {

    public static final TrestleSetting UNSTATED = new TrestleSetting(null, null, null, null, null);
}
