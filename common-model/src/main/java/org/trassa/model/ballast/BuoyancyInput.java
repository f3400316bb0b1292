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

/** A buried pipe in water or liquefied soil. Depths are from the top of the backfill; water above it is negative. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.buoyancy",
        en = "Buoyancy and the hold-down that it calls for",
        ru = "Выталкивающая сила и требуемая пригрузка")
public record BuoyancyInput(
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
                en = "Depth of the water during construction",
                ru = "Глубина уровня воды при строительстве",
                min = "-100 m",
                max = "100 m")
        @Nullable
        Length constructionWaterDepth,

        @Field(
                en = "Density of the water, with its salts",
                ru = "Плотность воды с учётом солей",
                min = "950 kg/m3",
                max = "2500 kg/m3")
        @Nullable
        Density waterDensity,

        @Field(
                en = "Density of the soil, if it can liquefy",
                ru = "Плотность разжиженного грунта",
                min = "1000 kg/m3",
                max = "2500 kg/m3")
        @Nullable
        Density liquefiedSoilDensity,

        @Field(en = "Class of the crossing", ru = "Вид участка")
        Crossing crossing,

        @Field(en = "Elastic bend", ru = "Упругий изгиб") @Nullable
        Bend bend,

        @Field(en = "Product", ru = "Продукт") @Nullable Product product,

        @Field(en = "Medium of the pressure test", ru = "Испытательная среда") @Nullable
        TestMedium testMedium,

        @Field(en = "Hold-down provided", ru = "Принятая пригрузка", min = "0 kN/m", max = "1000 kN/m") @Nullable
        LineLoad holdDown)
        implements KindInput {

    @Override
    public void validate(Faults faults) {
        pipe.requireWall(faults);
        pipe.requireBuried(axisDepth, faults);
        if (bend != null) {
            pipe.requireStiffness(faults);
        }
        if (product != null) {
            product.requireFit(crossing, faults);
        }
    }
}
