package org.trassa.model.support;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Area;
import org.trassa.model.quantity.Length;

/** Two pile-columns side by side across the route, joined by a cross of braces. */
@AutoService(KindInput.class)
@Kind(
        name = "support.braced-piles",
        en = "Two pile-columns with cross bracing",
        ru = "Опора из двух свай-колонн с крестовыми связями")
public record BracedPilesInput(
        @Field(en = "Each of the two piles", ru = "Каждая из двух свай")
        Pile pile,

        @Field(en = "Bracing", ru = "Связи") Bracing bracing,
        @Field(en = "Ground", ru = "Грунт") PileSoil soil,

        @Field(en = "Design forces at the top of the whole support", ru = "Расчётные нагрузки на верх всей опоры")
        DesignForces loads,

        @Field(en = "Further combinations", ru = "Другие сочетания", minItems = 0, maxItems = 20) @Nullable
        List<DesignForces> moreLoads,

        @Field(
                en = "Effective length factor along the route",
                ru = "Коэффициент расчётной длины вдоль трассы",
                min = "0.5",
                max = "3")
        @Nullable
        Double lengthFactorX,

        @Field(
                en = "Effective length factor across the route",
                ru = "Коэффициент расчётной длины поперёк трассы",
                min = "0.5",
                max = "3")
        @Nullable
        Double lengthFactorY,

        @Field(en = "Mean load factor", ru = "Средний коэффициент надёжности по нагрузке", min = "1", max = "1.5")
        @Nullable
        Double meanLoadFactor,

        @Field(
                en = "Displacement of the top that the process allows",
                ru = "Предельное перемещение верха по заданию",
                min = "1 mm",
                max = "1 m")
        @Nullable
        Length displacementLimit)
        implements KindInput {

    /** Table 6 ends where the unbraced foot is this share of the height up to the top of the bracing. */
    private static final double LONGEST_FOOT = 0.9;

    /** The two diagonals. Levels are heights above the ground. */
    public record Bracing(
            @Field(en = "Level of the lower joints", ru = "Высота нижних узлов", min = "0 m", max = "30 m")
            Length bottom,

            @Field(en = "Level of the upper joints", ru = "Высота верхних узлов", min = "0.3 m", max = "30 m")
            Length top,

            @Field(en = "Distance between the piles", ru = "Расстояние между сваями", min = "0.3 m", max = "20 m")
            Length spacing,

            @Field(
                    en = "Area of one steel diagonal",
                    ru = "Площадь сечения стального раскоса",
                    min = "0.5 cm2",
                    max = "500 cm2")
            @Nullable
            Area area)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            double highest = Math.min(LONGEST_FOOT * top.metres(), top.metres() - 0.3);
            if (bottom.metres() > highest + PileSoil.SAME_DEPTH) {
                faults.outOfRange(
                        "bottom", "The bracing is too shallow for table 6. Lower its bottom to {} m or less.", highest);
            }
        }
    }

    @Override
    public void validate(Faults faults) {
        soil.validateRound(pile, faults);
        if (bracing.top().metres() > pile.freeLength().metres() + PileSoil.SAME_DEPTH) {
            faults.outOfRange(
                    "bracing.top",
                    "The piles end at {} m. Bring the bracing down to them.",
                    pile.freeLength().metres());
        }
        if (bracing.spacing().metres() <= pile.extentY()) {
            faults.outOfRange("bracing.spacing", "The piles overlap. Set them more than {} m apart.", pile.extentY());
        }
    }
}
