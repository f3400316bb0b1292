package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.UnitWeight;

/** The soil over the pipe, loosened and wetted. A stabilised one may take its strength from VSN 007-88 table 6. */
public record Backfill(
        @Field(en = "Unit weight", ru = "Удельный вес", min = "5 kN/m3", max = "28 kN/m3") @Nullable
        UnitWeight unitWeight,

        @Field(en = "Unit weight of the particles", ru = "Удельный вес частиц", min = "12 kN/m3", max = "40 kN/m3")
        UnitWeight particleUnitWeight,

        @Field(en = "Void ratio", ru = "Коэффициент пористости", min = "0.1", max = "5")
        double voidRatio,

        @Field(en = "Angle of internal friction", ru = "Угол внутреннего трения", min = "0 deg", max = "50 deg")
        @Nullable
        Angle frictionAngle,

        @Field(en = "Cohesion", ru = "Сцепление", min = "0 kPa", max = "500 kPa") @Nullable
        Pressure cohesion,

        @Field(en = "Deformation modulus", ru = "Модуль деформации", min = "0.01 MPa", max = "1000 MPa") @Nullable
        Pressure modulus,

        @Field(en = "Poisson's ratio", ru = "Коэффициент поперечной деформации", min = "0", max = "0.5") @Nullable
        Double poissonRatio,

        @Field(
                en = "Moisture before stabilising with an oil binder",
                ru = "Исходная влажность грунта, закрепляемого нефтяным вяжущим",
                min = "0.1",
                max = "0.4")
        @Nullable
        Double stabilisedMoisture)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        if (stabilisedMoisture != null) {
            if (unitWeight != null || frictionAngle != null || cohesion != null || modulus != null) {
                faults.conflict(
                        "stabilisedMoisture",
                        "Table 6 sets unitWeight, frictionAngle, cohesion and modulus. Leave them out, or give them without stabilisedMoisture.");
            }
            return;
        }
        if (unitWeight == null) {
            faults.missing("unitWeight", "Give the unit weight, or stabilisedMoisture to take it from table 6.");
        } else if (unitWeight.kilonewtonsPerCubicMetre() > particleUnitWeight.kilonewtonsPerCubicMetre()) {
            faults.outOfRange(
                    "unitWeight",
                    "A soil cannot outweigh its particles, {} kN/m3.",
                    particleUnitWeight.kilonewtonsPerCubicMetre());
        }
        if (frictionAngle == null) {
            faults.missing("frictionAngle", "Give the angle, or stabilisedMoisture to take it from table 6.");
        }
    }
}
