package org.trassa.model.ballast;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Label;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.Mass;

/** Weights from a catalogue or of the user's own design, set singly or in groups. */
@AutoService(KindInput.class)
@Kind(name = "ballast.weights", en = "Concrete and cast-iron weights", ru = "Железобетонные и чугунные утяжелители")
public record WeightsInput(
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

        @Field(en = "Catalogue type", ru = "Тип утяжелителя") @Nullable
        Type type,

        @Field(en = "A weight of your own", ru = "Утяжелитель своей конструкции") @Nullable
        OwnWeight weight,

        @Field(en = "Weights in a group", ru = "Число утяжелителей в группе", min = "1", max = "100") @Nullable
        Integer groupSize,

        @Field(en = "Backfill held between the blocks", ru = "Грунт засыпки между блоками") @Nullable
        HeldSoil backfill,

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
                en = "Spacing of the weights or groups, centre to centre",
                ru = "Шаг утяжелителей или групп по осям",
                min = "0.1 m",
                max = "1000 m")
        @Nullable
        Length spacing,

        @Field(en = "Length of the stretch", ru = "Длина участка", min = "1 m", max = "1000 km") @Nullable
        Length length,

        @Field(en = "Limits on the pipe between the weights", ru = "Ограничения для трубы между утяжелителями")
        @Nullable
        SpanLimits limits)
        implements KindInput, GroupedInput {

    /** The catalogues of VSN 007-88 tables 1 and 2. */
    public enum Type implements Choice {
        @Label(en = "UBO, two blocks on belts", ru = "УБО, охватывающий")
        UBO,
        @Label(en = "1-UBKm, a saddle", ru = "1-УБКм, клиновидный")
        UBKM
    }

    /** What a weight is made of. */
    public enum Material implements Choice {
        @Label(en = "Concrete", ru = "Железобетон")
        CONCRETE,
        @Label(en = "Cast iron", ru = "Чугун")
        CAST_IRON
    }

    /** A weight that is in no catalogue. */
    public record OwnWeight(
            @Field(en = "Material", ru = "Материал") Material material,

            @Field(en = "Mass", ru = "Масса", min = "1 kg", max = "50 t")
            Mass mass,

            @Field(en = "Density", ru = "Плотность", min = "1500 kg/m3", max = "8000 kg/m3")
            Density density,

            @Field(en = "Length along the pipe", ru = "Длина вдоль трубы", min = "0.1 m", max = "12 m")
            Length length,

            @Field(
                    en = "Height of the soil between its blocks, H - a",
                    ru = "Высота грунта между блоками, H − a",
                    min = "0.05 m",
                    max = "3 m")
            @Nullable
            Length soilHeight) {}

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("type", type, "weight", weight);
        validateGroups(faults);
        if (backfill != null && type == Type.UBKM) {
            faults.conflict("backfill", "A saddle holds no soil (VSN 007-88 4.12). Leave out backfill, or choose ubo.");
        }
        if (backfill != null && weight != null && weight.soilHeight() == null) {
            faults.missing(
                    "weight.soilHeight",
                    "The soil between the blocks needs its height. Give it, or leave out backfill.");
        }
    }
}
