package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.Temperature;

/** What strains the pipe before the earthquake: STO 2.8.1. */
public record Operation(
        @Field(en = "Working pressure", ru = "Рабочее давление", min = "0 MPa", max = "50 MPa")
        Pressure pressure,

        @Field(en = "Temperature at installation", ru = "Температура при монтаже", min = "-70 degC", max = "100 degC")
        Temperature installationTemperature,

        @Field(en = "Temperature in operation", ru = "Температура при эксплуатации", min = "-70 degC", max = "250 degC")
        Temperature operatingTemperature,

        @Field(
                en = "Strain from external loads and initial bending, acting both ways",
                ru = "Деформация от внешних нагрузок и начального изгиба, обоих знаков",
                min = "0",
                max = "0.2")
        @Nullable
        Double loadStrain) {}
