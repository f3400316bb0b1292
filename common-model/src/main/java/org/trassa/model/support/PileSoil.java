package org.trassa.model.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.Proportionality;

/** The ground round a pile: its layers, or figures from tests in place of the tables. */
public record PileSoil(
        @Field(
                en = "Proportionality factor K, in place of the table",
                ru = "Коэффициент пропорциональности K взамен табличного",
                min = "50 kN/m4",
                max = "200000 kN/m4")
        @Nullable
        Proportionality proportionality,

        @Field(
                en = "Layers, from the ground or the base of a low cap",
                ru = "Слои от поверхности грунта или подошвы низкого ростверка",
                maxItems = 30)
        @Nullable
        List<PileLayer> layers,

        @Field(
                en = "Resistance under the tip, in place of the table",
                ru = "Сопротивление под нижним концом взамен табличного",
                min = "0 kPa",
                max = "20 MPa")
        @Nullable
        Pressure tipResistance,

        @Field(
                en = "Working factor on the shaft",
                ru = "Коэффициент условий работы на боковой поверхности",
                min = "0.3",
                max = "1")
        @Nullable
        Double shaftFactor,

        @Field(
                en = "Known capacity in compression",
                ru = "Известная несущая способность на сжатие",
                min = "1 kN",
                max = "100 MN")
        @Nullable
        Force capacity,

        @Field(
                en = "Known capacity in tension",
                ru = "Известная несущая способность на выдёргивание",
                min = "1 kN",
                max = "100 MN")
        @Nullable
        Force upliftCapacity,

        @Field(
                en = "Reliability factor of the capacity",
                ru = "Коэффициент надёжности по грунту",
                min = "1.2",
                max = "2")
        @Nullable
        Double reliabilityFactor,

        @Field(en = "Seasonal frost", ru = "Сезонное промерзание") @Nullable
        Frost frost,

        @Field(en = "Factors of the limit on side pressure", ru = "Коэффициенты предельного бокового давления")
        @Nullable
        Stability stability)
        implements Validated {

    /** Depths closer than this, in metres, are the same depth. */
    public static final double SAME_DEPTH = 1e-9;

    /** The ground that freezes each winter, and its grip on the pile if it heaves. */
    public record Frost(
            @Field(en = "Design depth", ru = "Расчётная глубина", min = "0 m", max = "6 m")
            Length depth,

            @Field(
                    en = "Tangential heave stress",
                    ru = "Удельная касательная сила пучения",
                    min = "0 kPa",
                    max = "300 kPa")
            @Nullable
            Pressure heaveStress,

            @Field(
                    en = "Permanent load that holds one pile down",
                    ru = "Постоянная нагрузка, удерживающая одну сваю",
                    min = "0 kN",
                    max = "100 MN")
            @Nullable
            Force permanentLoad)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            if (permanentLoad != null && heaveStress == null) {
                faults.missing("heaveStress", "permanentLoad serves the heave check only. Give heaveStress too.");
            }
        }
    }

    /** The factors of (10) and (11) of appendix 2. */
    public record Stability(
            @Field(
                    en = "Permanent loads' share of the moment at the tip",
                    ru = "Доля постоянных нагрузок в моменте на уровне нижнего конца",
                    min = "0",
                    max = "1")
            @Nullable
            Double permanentShare,

            @Field(en = "The structure exerts a thrust", ru = "Распорное сооружение") @Nullable
            Boolean thrust,

            @Field(en = "Factor on cohesion", ru = "Коэффициент при сцеплении", min = "0.3", max = "0.6") @Nullable
            Double cohesionFactor) {}

    public List<PileLayer> layersOrNone() {
        return layers == null ? List.of() : layers;
    }

    @Override
    public void validate(Faults faults) {
        if (layers == null) {
            if (proportionality == null) {
                faults.missing("proportionality", "Give proportionality, or layers to take it from the table.");
            }
            if (tipResistance != null || shaftFactor != null || stability != null) {
                faults.missing("layers", "tipResistance, shaftFactor and stability need the layers. Give them.");
            } else if (frost != null && frost.heaveStress() != null) {
                faults.missing("layers", "The heave check needs the layers that hold the pile. Give them.");
            }
        }
        if (capacity != null && tipResistance != null) {
            faults.conflict("tipResistance", "A known capacity includes the tip. Give capacity or tipResistance.");
        }
    }

    /** Adds the rules between the ground and its pile. The faults stand at the record that holds both. */
    public void validateRound(Pile pile, Faults faults) {
        double depth = 0;
        for (PileLayer layer : layersOrNone()) {
            depth += layer.thickness().metres();
        }
        if (layers != null && depth <= pile.embedment().metres() + SAME_DEPTH) {
            faults.outOfRange(
                    "soil.layers",
                    "The layers end at {} m and the tip is at {} m. Continue them below the tip.",
                    depth,
                    pile.embedment().metres());
        }
    }
}
