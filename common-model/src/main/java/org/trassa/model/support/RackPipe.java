package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.sizeOr;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.Temperature;

/** One pipe of a known layout. Weights are normative, per metre. */
public record RackPipe(
        @Field(en = "Name", ru = "Наименование") @Nullable String name,

        @Field(en = "Tier, from the lowest", ru = "Ярус, считая снизу", min = "1", max = "3") @Nullable
        Integer tier,

        @Field(
                en = "Offset from the route's axis, right positive",
                ru = "Привязка к оси трассы, вправо — плюс",
                min = "-10 m",
                max = "10 m")
        Length offset,

        @Field(en = "Outer diameter", ru = "Наружный диаметр", min = "10 mm", max = "4 m")
        Length outerDiameter,

        @Field(en = "Wall thickness", ru = "Толщина стенки", min = "0.5 mm", max = "100 mm") @Nullable
        Length wallThickness,

        @Field(en = "Insulation thickness", ru = "Толщина изоляции", min = "0 mm", max = "500 mm") @Nullable
        Length insulationThickness,

        @Field(
                en = "Height of the axis above the traverse, if stacked or hung",
                ru = "Высота оси над траверсой, если труба поднята или подвешена",
                min = "-5 m",
                max = "10 m")
        @Nullable
        Length axisHeight,

        @Field(en = "Slope", ru = "Угол наклона", min = "0 deg", max = "60 deg") @Nullable
        Angle slope,

        @Field(en = "Weight of the pipe", ru = "Вес трубопровода", min = "0.001 kN/m", max = "200 kN/m")
        LineLoad weight,

        @Field(
                en = "Weight of insulation and lining, if not in the pipe's",
                ru = "Вес изоляции и футеровки, если не учтён в весе трубопровода",
                min = "0 kN/m",
                max = "100 kN/m")
        @Nullable
        LineLoad insulationWeight,

        @Field(en = "Weight of the product", ru = "Вес продукта", min = "0 kN/m", max = "200 kN/m")
        LineLoad productWeight,

        @Field(
                en = "Weight of water in the hydraulic test",
                ru = "Вес воды при гидравлическом испытании",
                min = "0 kN/m",
                max = "200 kN/m")
        @Nullable
        LineLoad testWaterWeight,

        @Field(en = "Deposits inside", ru = "Отложения внутри трубопровода") @Nullable
        PipeDeposits deposits,

        @Field(en = "Temperature of the product", ru = "Температура продукта", min = "-200 degC", max = "700 degC")
        Temperature temperature,

        @Field(en = "Insulated", ru = "Изолированный") @Nullable
        Boolean insulated,

        @Field(en = "Heat-traced", ru = "С обогревающим спутником") @Nullable
        Boolean traced,

        @Field(
                en = "Heating system, named alike on its supply and return",
                ru = "Тепловая сеть: одно имя у подающего и обратного трубопроводов")
        @Nullable
        String heatingSystem,

        @Field(en = "Bearing, where it differs from the others'", ru = "Опорная часть, если отличается от общей")
        @Nullable
        PipeBearing bearing,

        @Field(en = "Forces at the fixed bearing", ru = "Усилия на неподвижную опорную часть") @Nullable
        PipeAnchorage anchorage)
        implements Validated {

    /** The tier's place in the list of tiers. */
    public int tierIndex() {
        return tier == null ? 0 : tier - 1;
    }

    /** The diameter that wind and snow meet, in m. */
    public double overallDiameter() {
        return outerDiameter.metres() + 2 * sizeOr(insulationThickness, 0);
    }

    /** The inner diameter in m; without a wall the outer one, which is the safer wherever it is used. */
    public double bore() {
        return outerDiameter.metres() - 2 * sizeOr(wallThickness, 0);
    }

    /** The height of the underside above the traverse, in m. */
    public double underside() {
        return axisHeight == null ? 0 : axisHeight.metres() - overallDiameter() / 2;
    }

    public boolean hasInsulation() {
        return isSet(insulated) || sizeOr(insulationThickness, 0) > 0 || sizeOr(insulationWeight, 0) > 0;
    }

    @Override
    public void validate(Faults faults) {
        if (bore() <= 0) {
            faults.outOfRange("wallThickness", "The wall must be thinner than half the diameter.");
        }
        if (insulated != null && !insulated && hasInsulation()) {
            faults.conflict("insulated", "The pipe has an insulation thickness or weight. Leave out one or the other.");
        }
        if (anchorage != null
                && anchorage.thrustArea() != null
                && anchorage.testPressure() == null
                && testWaterWeight != null) {
            faults.missing(
                    "anchorage.testPressure",
                    "The pipe is tested with water and has a thrust area: give its test pressure.");
        }
    }
}
