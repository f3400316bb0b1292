package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;

/** The earthquake at the site of a support or a trestle, whose own pipes and columns give the rest (4.34-4.45). */
public record RackEarthquake(
        @Field(en = "Design intensity", ru = "Расчётная сейсмичность, баллы", min = "7", max = "9")
        int intensity,

        @Field(
                en = "Seismic category of the soil",
                ru = "Категория грунта по сейсмическим свойствам",
                min = "1",
                max = "3")
        int soilCategory,

        @Field(en = "Curve of the dynamic factor", ru = "Кривая коэффициента динамичности")
        SupportSeismicInput.@Nullable Spectrum spectrum,

        @Field(
                en = "Share of the more loaded of two columns, along the route",
                ru = "Доля более нагруженной из двух колонн вдоль трассы",
                min = "0.5",
                max = "1")
        @Nullable
        Double columnShare) {}
