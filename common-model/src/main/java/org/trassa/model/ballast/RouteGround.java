package org.trassa.model.ballast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** A named ground profile, which any number of a route's sections may share. Depths are from the ground surface. */
public record RouteGround(
        @Field(en = "Name", ru = "Название") String name,
        @Field(en = "Terrain", ru = "Тип местности") Terrain terrain,

        @Field(en = "Class of the crossing", ru = "Вид участка")
        Crossing crossing,

        @Field(en = "Thickness of the peat", ru = "Мощность торфа", min = "0 m", max = "30 m") @Nullable
        Length peatThickness,

        @Field(
                en = "Density of the soil, if it can liquefy",
                ru = "Плотность разжиженного грунта",
                min = "1000 kg/m3",
                max = "2500 kg/m3")
        @Nullable
        Density liquefiedSoilDensity,

        @Field(en = "Mineral soil at hand for backfill", ru = "Минеральный грунт для засыпки") @Nullable
        Backfill backfill,

        @Field(en = "The backfill erodes", ru = "Грунт засыпки размываемый") @Nullable
        Boolean erodible,

        @Field(en = "The backfill once it is stabilised", ru = "Грунт засыпки после закрепления") @Nullable
        Backfill stabilisedBackfill,

        @Field(
                en = "Weakest thawed soil at the anchors' blades",
                ru = "Самый слабый талый грунт на уровне лопастей анкеров")
        @Nullable
        AnchorSoil anchorSoil,

        @Field(en = "Permafrost", ru = "Вечномёрзлый грунт") @Nullable
        Permafrost permafrost)
        implements Validated {

    /** The kinds of land that VSN 007-88 section 3 tells apart. */
    public enum Terrain implements Choice {
        @Label(en = "Swamp", ru = "Болото")
        SWAMP,
        @Label(en = "Marshy ground", ru = "Заболоченный участок")
        MARSHY,
        @Label(en = "Flooded mineral ground", ru = "Обводнённый участок")
        FLOODED,
        @Label(en = "Ground that is forecast to flood", ru = "Участок с прогнозируемым обводнением")
        FORECAST_FLOODING,
        @Label(en = "Floodplain", ru = "Пойма")
        FLOODPLAIN,
        @Label(en = "Underwater crossing", ru = "Подводный переход")
        WATER_CROSSING;

        public boolean peaty() {
            return this == SWAMP || this == MARSHY;
        }
    }

    /** Mineral ground that stays frozen for the life of the line. */
    public record Permafrost(
            @Field(
                    en = "Depth of the top of ground that never thaws",
                    ru = "Глубина границы ореола оттаивания",
                    min = "0 m",
                    max = "50 m")
            Length depth,

            @Field(en = "Frozen layers, from the top", ru = "Мёрзлые слои, сверху вниз", maxItems = 20) @Nullable
            List<FrozenLayer> layers,

            @Field(en = "Ice content", ru = "Льдистость", min = "0", max = "1")
            double iceContent,

            @Field(en = "Salinity, as a fraction", ru = "Засолённость, в долях", min = "0", max = "0.2") @Nullable
            Double salinity,

            @Field(en = "The ground is organic", ru = "Грунт биогенный") @Nullable
            Boolean organic,

            @Field(en = "Share of coarse fragments", ru = "Доля крупнообломочных включений", min = "0", max = "1")
            @Nullable
            Double coarseFraction,

            @Field(
                    en = "Total heave at the pipe's crown",
                    ru = "Суммарное пучение на уровне верха трубы",
                    above = "0 m",
                    max = "3 m")
            @Nullable
            Length heave,

            @Field(en = "Least deformation modulus", ru = "Наименьший модуль деформации", min = "1 MPa", max = "20 GPa")
            @Nullable
            Pressure modulus,

            @Field(en = "Poisson's ratio", ru = "Коэффициент поперечной деформации", min = "0", max = "0.5") @Nullable
            Double poissonRatio)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            faults.bothOrNeither("modulus", modulus, "poissonRatio", poissonRatio);
        }
    }

    @Override
    public void validate(Faults faults) {
        if (terrain.peaty() && peatThickness == null) {
            faults.missing("peatThickness", "Section 3 goes by the depth of a swamp. Give the thickness of its peat.");
        }
        if (crossing.river() && terrain != Terrain.WATER_CROSSING) {
            faults.conflict(
                    "crossing",
                    "A river's class belongs to its channel. Set terrain to water-crossing, or choose swamp.");
        }
        if (backfill != null && backfill.stabilisedMoisture() != null) {
            faults.conflict(
                    "backfill.stabilisedMoisture",
                    "This is the natural soil. Give the stabilised one as stabilisedBackfill.");
        }
        if (permafrost != null
                && peatThickness != null
                && peatThickness.metres() > permafrost.depth().metres() + FrozenAnchorInput.SAME_DEPTH) {
            faults.conflict(
                    "permafrost.depth",
                    "Frozen peat holds no anchor. Start the permafrost at or below the peat's bottom, {} m.",
                    peatThickness.metres());
        }
    }
}
