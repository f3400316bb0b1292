package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Moment;

/**
 * Design forces that act together. X is along the route and Y across it. A moment bears the name of the plane it acts
 * in, and is positive if it tips the top the way a positive shear does. A force that is left out is zero.
 */
public record DesignForces(
        @Field(en = "Name of the combination", ru = "Название сочетания") @Nullable
        String name,

        @Field(
                en = "Vertical force, positive downward",
                ru = "Вертикальная сила, положительна вниз",
                min = "-100 MN",
                max = "100 MN")
        Force axial,

        @Field(
                en = "Horizontal force along the route",
                ru = "Горизонтальная сила вдоль трассы",
                min = "-20 MN",
                max = "20 MN")
        @Nullable
        Force shearX,

        @Field(
                en = "Horizontal force across the route",
                ru = "Горизонтальная сила поперёк трассы",
                min = "-20 MN",
                max = "20 MN")
        @Nullable
        Force shearY,

        @Field(
                en = "Moment in the plane along the route",
                ru = "Момент в плоскости вдоль трассы",
                min = "-100 MN*m",
                max = "100 MN*m")
        @Nullable
        Moment momentX,

        @Field(
                en = "Moment in the plane across the route",
                ru = "Момент в плоскости поперёк трассы",
                min = "-100 MN*m",
                max = "100 MN*m")
        @Nullable
        Moment momentY) {}
