package org.trassa.model.ballast;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** A pipe held down by its backfill. Depths are from the top of the backfill; water above it is negative. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.soil-cover",
        en = "Plain, stabilised and geotextile-wrapped backfill",
        ru = "Балластировка грунтом, закреплённым грунтом и грунтом с НСМ")
public record SoilCoverInput(
        @Field(en = "Pipe", ru = "Труба") Pipe pipe,

        @Field(en = "Depth of the pipe's axis", ru = "Глубина оси трубы", above = "0 m", max = "50 m")
        Length axisDepth,

        @Field(
                en = "Depth of the design water level",
                ru = "Глубина расчётного уровня воды",
                min = "-100 m",
                max = "100 m")
        Length waterDepth,

        @Field(
                en = "Density of the water, with its salts",
                ru = "Плотность воды с учётом солей",
                min = "950 kg/m3",
                max = "2500 kg/m3")
        @Nullable
        Density waterDensity,

        @Field(en = "Class of the crossing", ru = "Вид участка")
        Crossing crossing,

        @Field(en = "The backfill lies in geotextile", ru = "Засыпка с применением НСМ") @Nullable
        Boolean geotextile,

        @Field(en = "Backfill", ru = "Грунт засыпки") Backfill backfill,

        @Field(en = "Factor of formula (19)", ru = "Коэффициент в формуле (19)", min = "0.001", max = "0.2") @Nullable
        Double stiffnessFactor,

        @Field(en = "The trench is dry during the work", ru = "При производстве работ воды в траншее нет") @Nullable
        Boolean dryTrench,

        @Field(en = "Slope along the route", ru = "Продольный уклон", min = "0 deg", max = "60 deg") @Nullable
        Angle slope,

        @Field(en = "The backfill is protected against erosion", ru = "Предусмотрена защита засыпки от размыва")
        @Nullable
        Boolean erosionProtection,

        @Field(en = "Uplift in the flotation check", ru = "Плавучесть трубопровода", min = "0 kN/m", max = "1000 kN/m")
        @Nullable
        LineLoad uplift,

        @Field(
                en = "Uplift in the overall stability check",
                ru = "Нагрузка вверх при проверке общей устойчивости",
                min = "0 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad stabilityUplift)
        implements KindInput {

    @Override
    public void validate(Faults faults) {
        pipe.requireBuried(axisDepth, faults);
        if (uplift == null && stabilityUplift != null) {
            faults.missing("uplift", "Overall stability is checked beside flotation. Give the uplift too.");
        }
    }
}
