package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Pressure;

/** Frost heave of the seasonal layer round an anchor pile: R 480-82 5.15-5.21. Loads carry no load factors. */
public record PileHeave(
        @Field(en = "Soil of the seasonal layer", ru = "Грунт слоя сезонного промерзания") @Nullable
        Soil soil,

        @Field(
                en = "Tangential heave stress on this surface, as measured",
                ru = "Удельная касательная сила пучения по данной поверхности, по опытным данным",
                min = "0 kPa",
                max = "1000 kPa")
        @Nullable
        Pressure stress,

        @Field(en = "Anti-heave coating", ru = "Противопучинная обмазка или плёнка") @Nullable
        Boolean coated,

        @Field(
                en = "Heave force on the structure, where its joint lies in the layer",
                ru = "Сила пучения на конструкцию при стыке в сезонном слое",
                min = "0 kN",
                max = "100 MN")
        @Nullable
        Force structureForce,

        @Field(
                en = "Weight of the pile and the soil on its blades",
                ru = "Вес сваи и грунта на лопастях",
                min = "0 kN",
                max = "10 MN")
        @Nullable
        Force pileWeight,

        @Field(
                en = "Weight of the pile above the tearing section",
                ru = "Вес части сваи выше расчётного сечения",
                min = "0 kN",
                max = "10 MN")
        @Nullable
        Force upperWeight,

        @Field(en = "Permanent loads in operation", ru = "Постоянные нагрузки при эксплуатации") @Nullable
        Stage operation,

        @Field(
                en = "Permanent loads in unfinished construction",
                ru = "Постоянные нагрузки при незавершённом строительстве")
        @Nullable
        Stage construction)
        implements Validated {

    /** The rows of the table of heave stresses, by liquidity index IL and saturation Sr. */
    public enum Soil implements Choice {
        @Label(
                en = "Clayey, IL > 0.5; fine or silty sand, Sr > 0.95",
                ru = "Глинистые при IL > 0,5; пески мелкие и пылеватые при Sr > 0,95")
        STRONGLY_HEAVING,
        @Label(
                en = "Clayey, IL 0.25-0.5; sand, Sr 0.8-0.95; coarse soil with over 30 % fines",
                ru = "Глинистые при IL 0,25–0,5; пески при Sr 0,8–0,95; крупнообломочные с заполнителем свыше 30 %")
        MODERATELY_HEAVING,
        @Label(
                en = "Clayey, IL up to 0.25; sand, Sr 0.6-0.8; coarse soil with 10-30 % fines",
                ru = "Глинистые при IL до 0,25; пески при Sr 0,6–0,8; крупнообломочные с заполнителем 10–30 %")
        SLIGHTLY_HEAVING
    }

    /** What the structure puts on the pile for good at one stage of its life. */
    public record Stage(
            @Field(en = "Pressing load", ru = "Вдавливающая нагрузка", min = "0 kN", max = "100 MN") @Nullable
            Force pressing,

            @Field(en = "Pulling load", ru = "Выдёргивающая нагрузка", min = "0 kN", max = "100 MN") @Nullable
            Force pulling) {}

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("soil", soil, "stress", stress);
        if (upperWeight != null && pileWeight != null && upperWeight.kilonewtons() > pileWeight.kilonewtons()) {
            faults.outOfRange(
                    "upperWeight", "It is a part of pileWeight. Give at most {} kN.", pileWeight.kilonewtons());
        }
    }
}
