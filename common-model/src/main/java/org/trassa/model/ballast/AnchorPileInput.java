package org.trassa.model.ballast;

import static org.trassa.model.ballast.FrozenAnchorInput.SAME_DEPTH;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.ballast.AnchorPile.Blade;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** A pile with star blades that open in permafrost. Depths are from the ground surface. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.anchor-pile",
        en = "Anchor pile with opening blades in permafrost",
        ru = "Анкерная свая с раскрывающимися лопастями в вечномёрзлом грунте")
public record AnchorPileInput(
        @Field(en = "Pile", ru = "Свая") AnchorPile pile,

        @Field(en = "Blades, from the top", ru = "Лопасти, сверху вниз", maxItems = 12)
        List<Blade> blades,

        @Field(
                en = "Depth of seasonal freezing and thawing",
                ru = "Глубина сезонного промерзания-оттаивания",
                min = "0 m",
                max = "10 m")
        @Nullable
        Length seasonalDepth,

        @Field(
                en = "Thawed layers between the seasonal layer and the permafrost",
                ru = "Талые слои между сезонным слоем и вечномёрзлым грунтом",
                minItems = 0,
                maxItems = 20)
        @Nullable
        List<ThawedLayer> thawedLayers,

        @Field(
                en = "Lowest depth of the top of the permafrost",
                ru = "Наибольшая глубина верхней границы вечномёрзлого грунта",
                min = "0 m",
                max = "50 m")
        Length permafrostDepth,

        @Field(en = "Frozen layers, from the top", ru = "Мёрзлые слои, сверху вниз", maxItems = 50)
        List<FrozenLayer> layers,

        @Field(en = "Ice content", ru = "Льдистость", min = "0", max = "0.4")
        double iceContent,

        @Field(en = "Share of coarse fragments", ru = "Доля крупнообломочных включений", min = "0", max = "1") @Nullable
        Double coarseFraction,

        @Field(en = "Installation", ru = "Погружение") @Nullable
        PileInstallation installation,

        @Field(
                en = "Working factor of the ground",
                ru = "Коэффициент условий работы основания",
                min = "0.5",
                max = "1.5")
        double workingFactor,

        @Field(en = "Reliability factor", ru = "Коэффициент надёжности", min = "1.2", max = "3") @Nullable
        Double reliabilityFactor,

        @Field(
                en = "Design pushing load, with the pile's weight",
                ru = "Расчётная вдавливающая нагрузка с весом сваи",
                min = "0 kN",
                max = "100 MN")
        @Nullable
        Force pushLoad,

        @Field(en = "Design pulling load", ru = "Расчётная выдёргивающая нагрузка", min = "0 kN", max = "100 MN")
        @Nullable
        Force pullLoad,

        @Field(
                en = "Static tests, one a direction",
                ru = "Статические испытания, по одному на направление",
                minItems = 0,
                maxItems = 2)
        @Nullable
        List<StaticTest> tests,

        @Field(en = "Frost heave", ru = "Морозное пучение") @Nullable
        PileHeave heave,

        @Field(en = "Deformation of the ground", ru = "Деформация основания") @Nullable
        Deformation deformation)
        implements KindInput {

    /** The sense of the axial load. */
    public enum Direction implements Choice {
        @Label(en = "Push", ru = "Вдавливание")
        PUSH,
        @Label(en = "Pull", ru = "Выдёргивание")
        PULL
    }

    /** Ground that never freezes, whose friction 5.13 lets a pile count. */
    public record ThawedLayer(
            @Field(en = "Thickness", ru = "Толщина", min = "1 cm", max = "50 m")
            Length thickness,

            @Field(
                    en = "Design side resistance by the pile norm",
                    ru = "Расчётное сопротивление по боковой поверхности по нормам на сваи",
                    min = "0 kPa",
                    max = "150 kPa")
            Pressure sideResistance) {}

    /** A static test (5.14). The test pile is of the same make, with its own blades and ground, or is worked out apart. */
    public record StaticTest(
            @Field(en = "Direction", ru = "Направление нагрузки")
            Direction direction,

            @Field(
                    en = "Long-term ultimate resistance",
                    ru = "Нормативное предельно длительное сопротивление",
                    above = "0 kN",
                    max = "100 MN")
            Force resistance,

            @Field(
                    en = "Blades of the test pile, at the measured temperatures",
                    ru = "Лопасти опытной сваи при измеренных температурах",
                    maxItems = 12)
            @Nullable
            List<Blade> blades,

            @Field(
                    en = "Depth of the frozen ground in the test",
                    ru = "Глубина кровли мёрзлого грунта при испытании",
                    min = "0 m",
                    max = "50 m")
            @Nullable
            Length permafrostDepth,

            @Field(
                    en = "Frozen layers, at the measured temperatures",
                    ru = "Мёрзлые слои при измеренных температурах",
                    maxItems = 50)
            @Nullable
            List<FrozenLayer> layers,

            @Field(
                    en = "Calculated capacity of the test pile",
                    ru = "Расчётная несущая способность опытной сваи",
                    min = "0.1 kN",
                    max = "100 MN")
            @Nullable
            Force calculatedCapacity)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            if (calculatedCapacity != null) {
                if (blades != null || layers != null || permafrostDepth != null) {
                    faults.conflict(
                            "calculatedCapacity",
                            "Give it, or the test's blades, permafrostDepth and layers, not both.");
                }
            } else if (blades == null || layers == null || permafrostDepth == null) {
                faults.missing(
                        blades == null ? "blades" : layers == null ? "layers" : "permafrostDepth",
                        "Give the test's blades, permafrostDepth and layers, or else calculatedCapacity.");
            } else {
                validateGround(blades, permafrostDepth.metres(), layers, faults);
            }
        }
    }

    /** Both sides of (2). The document gives no way to compute either. */
    public record Deformation(
            @Field(en = "Calculated deformation", ru = "Расчётная деформация", min = "0 m", max = "5 m")
            Length calculated,

            @Field(en = "Limit", ru = "Предельная деформация", above = "0 m", max = "5 m")
            Length limit) {}

    public List<ThawedLayer> thawedLayersOrNone() {
        return thawedLayers == null ? List.of() : thawedLayers;
    }

    public List<StaticTest> testsOrNone() {
        return tests == null ? List.of() : tests;
    }

    @Override
    public void validate(Faults faults) {
        validateGround(blades, permafrostDepth.metres(), layers, faults);
        validateSeasonalLayer(faults);
        for (int i = 0; i < blades.size(); i++) {
            Length open = blades.get(i).openDiameter();
            if (open != null && open.metres() <= pile.ringDiameter().metres()) {
                faults.at("blades")
                        .at(i)
                        .outOfRange(
                                "openDiameter",
                                "An opened blade is wider than its ring, {} m.",
                                pile.ringDiameter().metres());
            }
        }
        if (testsOrNone().size() == 2
                && testsOrNone().get(0).direction() == testsOrNone().get(1).direction()) {
            faults.conflict("tests[1].direction", "Give one normative resistance for each direction.");
        }
        if (installation != null) {
            validateInstallation(installation, faults);
        }
        if (pile.compressiveResistance() != null && pushLoad == null) {
            faults.missing(
                    "pushLoad",
                    "pile.compressiveResistance has no load to be checked against. Give one, or leave it out.");
        }
        if (pile.tensileResistance() != null && pullLoad == null && heave == null) {
            faults.missing(
                    "pullLoad", "pile.tensileResistance has no load to be checked against. Give one, or leave it out.");
        }
    }

    private void validateInstallation(PileInstallation chosen, Faults faults) {
        if (chosen.holeDiameter() != null && pile.foldedDiameter() == null) {
            faults.missing("pile.foldedDiameter", "The hole is sized by the folded blades. Give their diameter.");
        }
        if (chosen.method() != PileInstallation.Method.DRILLED && coarseFraction == null) {
            faults.missing(
                    "coarseFraction",
                    "R 480-82 3.4 limits coarse fragments for this method. Give their share, 0 if none.");
        }
    }

    private void validateSeasonalLayer(Faults faults) {
        if (seasonalDepth == null) {
            if (heave != null || !thawedLayersOrNone().isEmpty()) {
                faults.missing(
                        "seasonalDepth",
                        "Frost heave and thawed layers need the depth of the seasonal layer. Give it.");
            }
            return;
        }
        double room = permafrostDepth.metres() - seasonalDepth.metres();
        double thawed = 0;
        for (ThawedLayer layer : thawedLayersOrNone()) {
            thawed += layer.thickness().metres();
        }
        if (room < -SAME_DEPTH) {
            faults.outOfRange(
                    "seasonalDepth",
                    "The seasonal layer lies above the permafrost. Give at most {} m.",
                    permafrostDepth.metres());
        } else if (thawed > room + SAME_DEPTH) {
            faults.outOfRange(
                    "thawedLayers",
                    "Only {} m lie between the seasonal layer and the permafrost. Make the layers fit.",
                    room);
        }
        if (heave != null && heave.soil() != null && (seasonalDepth.metres() < 1 || seasonalDepth.metres() > 3)) {
            faults.outOfRange(
                    "seasonalDepth",
                    "The table of heave stresses runs from 1 to 3 m. Outside it give heave.stress in place of heave.soil.");
        }
    }

    private static void validateGround(
            List<Blade> blades, double permafrostDepth, List<FrozenLayer> layers, Faults faults) {
        double above = permafrostDepth;
        for (int i = 0; i < blades.size(); i++) {
            double depth = blades.get(i).depth().metres();
            if (depth <= above + 2 * SAME_DEPTH) {
                faults.at("blades")
                        .at(i)
                        .outOfRange(
                                "depth",
                                i == 0
                                        ? "R 480-82 5.19 puts the top blade in the permafrost. Set it below {} m."
                                        : "List the blades from the top: set this one below {} m.",
                                above);
            }
            above = depth;
        }
        double top = permafrostDepth;
        for (int i = 0; i < layers.size(); i++) {
            if (layers.get(i).soil() == FrozenSoil.GRAVEL && top < above - SAME_DEPTH) {
                faults.at("layers")
                        .at(i)
                        .outOfRange(
                                "soil",
                                "The tables of adfreeze and shear have no gravel. Beside the pile, give the soil that fills its pores.");
            }
            top += layers.get(i).thickness().metres();
        }
        if (top <= above + 2 * SAME_DEPTH) {
            faults.outOfRange(
                    "layers",
                    "The layers end at {} m. Describe the ground under the lowest blade too, below {} m.",
                    top,
                    above);
        }
    }
}
