package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** One column, or two side by side across the route, clamped at their feet. */
public record Bent(
        @Field(en = "Height of the columns", ru = "Высота колонн", min = "0.2 m", max = "30 m")
        Length height,

        @Field(en = "Section of a column", ru = "Сечение колонны")
        PlainMember column,

        @Field(
                en = "Distance between two columns",
                ru = "Расстояние между двумя колоннами",
                min = "0.3 m",
                max = "20 m")
        @Nullable
        Length spacing,

        @Field(
                en = "Beam rigidly joined to both; sizeY is its depth",
                ru = "Жёстко примыкающий ригель; sizeY — его высота")
        @Nullable
        PlainMember crossbeam)
        implements Validated {

    public int columnCount() {
        return spacing == null ? 1 : 2;
    }

    @Override
    public void validate(Faults faults) {
        if (crossbeam != null && spacing == null) {
            faults.missing("spacing", "A crossbeam joins two columns. Give their spacing.");
        }
        if (spacing != null && spacing.metres() <= column.extentY()) {
            faults.outOfRange("spacing", "The columns overlap. Set them more than {} m apart.", column.extentY());
        }
    }
}
