package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** The section of a column or a beam that stands on a pile or on a pile cap. */
public record PlainMember(
        @Field(en = "Section", ru = "Сечение") Outline shape,

        @Field(
                en = "Diameter, or side along the route",
                ru = "Диаметр или сторона вдоль трассы",
                min = "50 mm",
                max = "3 m")
        Length size,

        @Field(en = "The other side", ru = "Другая сторона", min = "50 mm", max = "3 m") @Nullable
        Length sizeY,

        @Field(en = "Wall of a hollow section", ru = "Толщина стенки полого сечения", min = "2 mm", max = "1 m")
        @Nullable
        Length wallThickness,

        @Field(en = "Initial modulus of elasticity", ru = "Начальный модуль упругости", min = "5 GPa", max = "220 GPa")
        Pressure elasticModulus)
        implements Prism, Validated {

    @Override
    public void validate(Faults faults) {
        validateSection(faults);
    }
}
