package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.UnitWeight;

/** The thawed soil just above an anchor's blade. */
public record AnchorSoil(
        @Field(en = "Soil", ru = "Грунт") Type type,

        @Field(en = "Angle of internal friction", ru = "Угол внутреннего трения", min = "0 deg", max = "50 deg")
        Angle frictionAngle,

        @Field(
                en = "Cohesion, or a sand's linearity parameter",
                ru = "Сцепление или параметр линейности песка",
                min = "0 kPa",
                max = "500 kPa")
        Pressure cohesion,

        @Field(en = "Unit weight of the particles", ru = "Удельный вес частиц", min = "15 kN/m3", max = "40 kN/m3")
        UnitWeight particleUnitWeight,

        @Field(en = "Void ratio", ru = "Коэффициент пористости", min = "0.1", max = "5")
        double voidRatio,

        @Field(en = "Deformation modulus", ru = "Модуль деформации", min = "0.1 MPa", max = "1000 MPa") @Nullable
        Pressure modulus,

        @Field(en = "Poisson's ratio", ru = "Коэффициент поперечной деформации", min = "0", max = "0.5") @Nullable
        Double poissonRatio)
        implements Validated {

    /** The rows of VSN 007-88 table 4. */
    public enum Type implements Choice {
        @Label(en = "Dry sand or hard sandy loam", ru = "Песок маловлажный, супесь твёрдая")
        DRY_SAND,
        @Label(en = "Moist sand or plastic sandy loam", ru = "Песок влажный, супесь пластичная")
        MOIST_SAND,
        @Label(en = "Saturated sand or liquid sandy loam", ru = "Песок водонасыщенный, супесь текучая")
        SATURATED_SAND,
        @Label(en = "Clay or loam, hard to soft", ru = "Глина или суглинок от твёрдых до мягкопластичных")
        FIRM_CLAY,
        @Label(en = "Clay or loam, very soft", ru = "Глина или суглинок текучепластичные")
        VERY_SOFT_CLAY;

        public boolean clayey() {
            return this == FIRM_CLAY || this == VERY_SOFT_CLAY;
        }
    }

    /** Whether the friction angle lies outside the 13 to 34 degrees of VSN 007-88 table 5. */
    public boolean outsideTable() {
        return frictionAngle.degrees() < 13 || frictionAngle.degrees() > 34;
    }

    @Override
    public void validate(Faults faults) {
        faults.bothOrNeither("modulus", modulus, "poissonRatio", poissonRatio);
    }
}
