package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.UnitWeight;

/** A layer of the ground round a pile. */
public record PileLayer(
        @Field(en = "Soil", ru = "Грунт") Soil soil,

        @Field(en = "Thickness", ru = "Толщина", min = "0.05 m", max = "100 m")
        Length thickness,

        @Field(
                en = "Liquidity index of a clayey soil",
                ru = "Показатель текучести глинистого грунта",
                min = "-1",
                max = "3")
        @Nullable
        Double liquidityIndex,

        @Field(en = "Void ratio of a sand", ru = "Коэффициент пористости песка", min = "0.2", max = "1.5") @Nullable
        Double voidRatio,

        @Field(
                en = "Shaft resistance, in place of the table",
                ru = "Сопротивление на боковой поверхности взамен табличного",
                min = "0 kPa",
                max = "300 kPa")
        @Nullable
        Pressure shaftResistance,

        @Field(
                en = "Design unit weight; buoyant under water",
                ru = "Расчётный удельный вес с учётом взвешивания",
                min = "1 kN/m3",
                max = "28 kN/m3")
        @Nullable
        UnitWeight unitWeight,

        @Field(en = "Design angle of friction", ru = "Расчётный угол внутреннего трения", min = "0 deg", max = "50 deg")
        @Nullable
        Angle frictionAngle,

        @Field(en = "Design cohesion", ru = "Расчётное удельное сцепление", min = "0 kPa", max = "300 kPa") @Nullable
        Pressure cohesion)
        implements Validated {

    /** The soils of table 1 of appendix 2, and the silt of the note to 5.22. */
    public enum Soil implements Choice {
        @Label(en = "Gravel with sand", ru = "Гравий и галька с песчаным заполнителем")
        GRAVEL,
        @Label(en = "Gravelly sand", ru = "Песок гравелистый")
        GRAVELLY_SAND,
        @Label(en = "Coarse sand", ru = "Песок крупный")
        COARSE_SAND,
        @Label(en = "Medium sand", ru = "Песок средней крупности")
        MEDIUM_SAND,
        @Label(en = "Fine sand", ru = "Песок мелкий")
        FINE_SAND,
        @Label(en = "Silty sand", ru = "Песок пылеватый")
        SILTY_SAND,
        @Label(en = "Sandy loam", ru = "Супесь")
        SANDY_LOAM,
        @Label(en = "Loam", ru = "Суглинок")
        LOAM,
        @Label(en = "Clay", ru = "Глина")
        CLAY,
        @Label(en = "Soft organic silt", ru = "Ил")
        SILT;

        public boolean clayey() {
            return this == SANDY_LOAM || this == LOAM || this == CLAY;
        }

        public boolean sandy() {
            return !clayey() && this != GRAVEL && this != SILT;
        }
    }

    @Override
    public void validate(Faults faults) {
        if (soil.clayey() && liquidityIndex == null) {
            faults.missing("liquidityIndex", "A clayey soil is classed by it. Give liquidityIndex.");
        } else if (!soil.clayey() && liquidityIndex != null) {
            faults.conflict("liquidityIndex", "Only sandy loam, loam and clay are classed by it. Remove it.");
        }
        if (soil.sandy() && voidRatio == null) {
            faults.missing("voidRatio", "A sand is classed by it. Give voidRatio.");
        } else if (!soil.sandy() && voidRatio != null) {
            faults.conflict("voidRatio", "Only sands are classed by it. Remove it.");
        }
        if ((frictionAngle == null) != (cohesion == null)) {
            faults.missing(
                    cohesion == null ? "cohesion" : "frictionAngle", "Give frictionAngle and cohesion together.");
        }
        if (frictionAngle != null && unitWeight == null) {
            faults.missing("unitWeight", "The strength of the soil is used with its weight. Give unitWeight.");
        }
    }
}
