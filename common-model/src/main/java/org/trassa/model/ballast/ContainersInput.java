package org.trassa.model.ballast;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.UnitWeight;

/** Soil-filled polymer containers (PKBU), set singly or in groups. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.containers",
        en = "Soil-filled polymer containers (PKBU)",
        ru = "Полимерно-контейнерные балластирующие устройства (ПКБУ)")
public record ContainersInput(
        @Field(en = "Pipe", ru = "Труба") Pipe pipe,

        @Field(en = "Class of the crossing", ru = "Вид участка")
        Crossing crossing,

        @Field(
                en = "Density of the water or liquefied soil",
                ru = "Плотность воды или разжиженного грунта",
                min = "950 kg/m3",
                max = "2500 kg/m3")
        @Nullable
        Density waterDensity,

        @Field(en = "Soil in the containers", ru = "Грунт в контейнерах")
        Fill fill,

        @Field(en = "Sets in a group", ru = "Число комплектов в группе", min = "1", max = "100") @Nullable
        Integer groupSize,

        @Field(en = "Backfill over the group", ru = "Грунт засыпки над группой") @Nullable
        HeldSoil backfill,

        @Field(en = "Peat cover", ru = "Торфяной покров") @Nullable
        Peat peat,

        @Field(
                en = "Uplift in the flotation check",
                ru = "Плавучесть трубопровода",
                min = "0.001 kN/m",
                max = "1000 kN/m")
        LineLoad uplift,

        @Field(
                en = "Uplift before backfilling",
                ru = "Плавучесть до засыпки траншеи",
                min = "0 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad constructionUplift,

        @Field(
                en = "Uplift in the overall stability check",
                ru = "Нагрузка вверх при проверке общей устойчивости",
                min = "0.001 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad stabilityUplift,

        @Field(
                en = "Spacing of the sets or groups, centre to centre",
                ru = "Шаг комплектов или групп по осям",
                min = "0.1 m",
                max = "1000 m")
        @Nullable
        Length spacing,

        @Field(en = "Length of the stretch", ru = "Длина участка", min = "1 m", max = "1000 km") @Nullable
        Length length,

        @Field(en = "Limits on the pipe between the groups", ru = "Ограничения для трубы между группами") @Nullable
        SpanLimits limits)
        implements KindInput, GroupedInput {

    /** Mineral soil, as loose as it is when filled in. */
    public record Fill(
            @Field(en = "Unit weight of the particles", ru = "Удельный вес частиц", min = "12 kN/m3", max = "40 kN/m3")
            UnitWeight particleUnitWeight,

            @Field(en = "Void ratio", ru = "Коэффициент пористости", min = "0.1", max = "5")
            double voidRatio) {}

    @Override
    public void validate(Faults faults) {
        validateGroups(faults);
    }
}
