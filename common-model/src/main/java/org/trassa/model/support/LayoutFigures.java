package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;

/** Numbers for an unknown layout that the manual gives only in its figures, to be read from a printed copy. */
public record LayoutFigures(
        @Field(
                en = "Vertical load on a one-column traverse over p (fig. 17 a)",
                ru = "Вертикальная нагрузка на траверсу одностоечной опоры в долях p (рис. 17, а)",
                min = "1",
                max = "3")
        @Nullable
        Double cantileverLoad,

        @Field(
                en = "Share of the load on the heavier side (fig. 18)",
                ru = "Доля нагрузки на более нагруженную сторону (рис. 18)",
                min = "0.5",
                max = "1")
        @Nullable
        Double heavierSide,

        @Field(
                en = "Horizontal load on a one-column traverse over p (fig. 22 a)",
                ru = "Горизонтальная нагрузка на траверсу одностоечной опоры в долях p (рис. 22, а)",
                above = "0",
                max = "3")
        @Nullable
        Double cantileverFriction,

        @Field(
                en = "Horizontal load of fixed pipes on a cantilever over p (fig. 22)",
                ru = "Горизонтальная нагрузка на консоль при неподвижном опирании в долях p (рис. 22)",
                above = "0",
                max = "5")
        @Nullable
        Double fixedCantilever,

        @Field(
                en = "Horizontal load of fixed pipes in the span over p (fig. 22 b)",
                ru = "Горизонтальная нагрузка в пролёте при неподвижном опирании в долях p (рис. 22, б)",
                above = "0",
                max = "5")
        @Nullable
        Double fixedSpan,

        @Field(
                en = "Horizontal load on the more loaded column over Q (fig. 23)",
                ru = "Горизонтальная нагрузка на более нагруженную колонну в долях Q (рис. 23)",
                above = "0",
                max = "1")
        @Nullable
        Double columnFriction) {

    public static final LayoutFigures NONE = new LayoutFigures(null, null, null, null, null, null);
}
