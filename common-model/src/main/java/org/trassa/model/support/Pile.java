package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** A concrete pile, and the length of it or of its column that stands above the ground. */
public record Pile(
        @Field(en = "Type", ru = "Вид сваи") Type type,
        @Field(en = "Section", ru = "Сечение") Outline shape,

        @Field(
                en = "Diameter, or side along the route",
                ru = "Диаметр или сторона вдоль трассы",
                min = "100 mm",
                max = "3 m")
        Length size,

        @Field(en = "Side across the route", ru = "Сторона поперёк трассы", min = "100 mm", max = "3 m") @Nullable
        Length sizeY,

        @Field(en = "Wall of a hollow section", ru = "Толщина стенки полого сечения", min = "4 mm", max = "1 m")
        @Nullable
        Length wallThickness,

        @Field(en = "Initial modulus of elasticity", ru = "Начальный модуль упругости", min = "5 GPa", max = "220 GPa")
        Pressure elasticModulus,

        @Field(en = "Length in the ground", ru = "Глубина погружения", min = "0.5 m", max = "60 m")
        Length embedment,

        @Field(en = "Length above the ground", ru = "Длина над поверхностью грунта", min = "0 m", max = "30 m")
        Length freeLength,

        @Field(
                en = "Diameter of a plugged or enlarged tip",
                ru = "Диаметр закрытого или уширенного нижнего конца",
                min = "100 mm",
                max = "5 m")
        @Nullable
        Length tipDiameter)
        implements Prism, Validated {

    /** How the pile is made. */
    public enum Type implements Choice {
        @Label(en = "Driven pile", ru = "Забивная свая")
        DRIVEN,
        @Label(en = "Bored pile", ru = "Буронабивная свая")
        BORED,
        @Label(en = "Shell pile", ru = "Свая-оболочка")
        SHELL
    }

    @Override
    public void validate(Faults faults) {
        validateSection(faults);
        if (type == Type.SHELL && wallThickness == null) {
            faults.missing("wallThickness", "A shell pile is hollow. Give wallThickness.");
        }
        if (tipDiameter != null && type == Type.DRIVEN && tipDiameter.metres() > Math.min(extentX(), extentY())) {
            faults.outOfRange("tipDiameter", "The tip of a driven pile is no wider than its shaft. Make it narrower.");
        }
    }
}
