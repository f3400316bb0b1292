package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;
import org.trassa.model.quantity.ThermalExpansion;

/** The pipe that is pinned to an intermediate support and drags its top along the route (4.21, 5.16). */
public record TiedPipe(
        @Field(en = "Number of the pipe in the list", ru = "Номер трубопровода в списке", min = "1", max = "100")
        int pipe,

        @Field(en = "Distance to the anchor support", ru = "Расстояние до анкерной опоры", min = "1 m", max = "500 m")
        Length anchorDistance,

        @Field(
                en = "Mean air temperature of the coldest five days",
                ru = "Средняя температура наиболее холодной пятидневки",
                min = "-70 degC",
                max = "20 degC")
        Temperature coldestFiveDays,

        @Field(
                en = "Mean air temperature of the hottest month",
                ru = "Средняя температура самого жаркого месяца",
                min = "0 degC",
                max = "45 degC")
        @Nullable
        Temperature hottestMonth,

        @Field(
                en = "Thermal expansion of the pipe",
                ru = "Коэффициент температурного расширения трубы",
                min = "1e-6 1/K",
                max = "250e-6 1/K")
        @Nullable
        ThermalExpansion expansion) {}
