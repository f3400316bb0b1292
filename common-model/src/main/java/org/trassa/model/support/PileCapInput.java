package org.trassa.model.support;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** Vertical piles clamped in a rigid cap, and what stands on it. */
@AutoService(KindInput.class)
@Kind(
        name = "support.pile-cap",
        en = "Support on piles under a rigid cap",
        ru = "Рамно-свайная опора с жёстким ростверком")
public record PileCapInput(
        @Field(
                en = "Each pile; its free length ends under the cap",
                ru = "Каждая свая; свободная длина — до подошвы ростверка")
        Pile pile,

        @Field(
                en = "Places of the piles, from the middle of the cap",
                ru = "Координаты свай от центра ростверка",
                minItems = 2,
                maxItems = 100)
        List<Place> piles,

        @Field(en = "Cap", ru = "Ростверк") Cap cap,
        @Field(en = "Ground", ru = "Грунт") PileSoil soil,

        @Field(en = "Columns on the cap, loaded at their top", ru = "Колонны на ростверке, нагруженные поверху")
        @Nullable
        Bent bent,

        @Field(en = "An upper part that was analysed apart", ru = "Верхняя часть опоры, рассчитанная отдельно")
        @Nullable
        UpperPart upperPart,

        @Field(
                en = "Design forces at the top of the bent, or else of the cap",
                ru = "Расчётные нагрузки на верх колонн, а без них — ростверка")
        DesignForces loads,

        @Field(en = "Further combinations", ru = "Другие сочетания", minItems = 0, maxItems = 40) @Nullable
        List<DesignForces> moreLoads,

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

    /** By 5.26 a cap is rigid up to this ratio of its longer side to its thickness. */
    private static final double RIGID = 4;

    /** Lets the places of a symmetric layout be rounded to a millimetre. */
    private static final double MILLIMETRE = 1e-3;

    /** The axis of one pile. */
    public record Place(
            @Field(en = "Along the route", ru = "Вдоль трассы", min = "-15 m", max = "15 m")
            Length x,

            @Field(en = "Across the route", ru = "Поперёк трассы", min = "-15 m", max = "15 m")
            Length y) {

        public double distanceTo(Place other) {
            return StrictMath.hypot(x.metres() - other.x.metres(), y.metres() - other.y.metres());
        }
    }

    /** The slab. */
    public record Cap(
            @Field(en = "Length, along the route", ru = "Длина вдоль трассы", min = "0.2 m", max = "30 m")
            Length length,

            @Field(en = "Width, across the route", ru = "Ширина поперёк трассы", min = "0.2 m", max = "30 m")
            Length width,

            @Field(en = "Thickness", ru = "Толщина", min = "0.2 m", max = "8 m")
            Length thickness)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            double least = Math.max(length.metres(), width.metres()) / RIGID;
            if (thickness.metres() < least - PileSoil.SAME_DEPTH) {
                faults.outOfRange(
                        "thickness", "The method of 5.27 is for a rigid cap. Make it at least {} m thick.", least);
            }
        }
    }

    /** A structure clamped in the cap, with the greatest displacements of its own under design forces. */
    public record UpperPart(
            @Field(en = "Height above the cap", ru = "Высота над ростверком", min = "0.1 m", max = "50 m")
            Length height,

            @Field(
                    en = "Its own displacement along the route",
                    ru = "Собственное перемещение вдоль трассы",
                    min = "0 m",
                    max = "2 m")
            Length displacementX,

            @Field(
                    en = "Its own displacement across the route",
                    ru = "Собственное перемещение поперёк трассы",
                    min = "0 m",
                    max = "2 m")
            Length displacementY) {}

    @Override
    public void validate(Faults faults) {
        soil.validateRound(pile, faults);
        if (bent != null && upperPart != null) {
            faults.conflict("upperPart", "Give bent or upperPart, not both.");
        }
        if (bent != null
                && (bent.column().extentX() > cap.length().metres()
                        || bent.column().extentY()
                                        + (bent.spacing() == null
                                                ? 0
                                                : bent.spacing().metres())
                                > cap.width().metres() + MILLIMETRE)) {
            faults.outOfRange("bent", "The columns overhang the cap. Make the cap larger.");
        }
        if (pile.type() == Pile.Type.DRIVEN && soil.capacity() == null && soil.layers() == null) {
            faults.missing(
                    "soil.capacity",
                    "The axial stiffness of a driven pile follows from its capacity. Give it, or soil.layers.");
        }
        validatePlaces(faults);
        validateSymmetry(faults);
    }

    private void validatePlaces(Faults faults) {
        for (int i = 0; i < piles.size(); i++) {
            Place place = piles.get(i);
            if (2 * Math.abs(place.x().metres()) + pile.extentX() > cap.length().metres() + MILLIMETRE
                    || 2 * Math.abs(place.y().metres()) + pile.extentY()
                            > cap.width().metres() + MILLIMETRE) {
                faults.at("piles")
                        .at(i)
                        .outOfRange("", "This pile sticks out of the cap. Move it in, or make the cap larger.");
            }
            for (int j = 0; j < i; j++) {
                if (place.distanceTo(piles.get(j)) < Math.max(pile.extentX(), pile.extentY())) {
                    faults.at("piles").at(i).outOfRange("", "This pile runs into piles[{}]. Move them apart.", j);
                }
            }
        }
    }

    private void validateSymmetry(Faults faults) {
        double sumX = 0;
        double sumY = 0;
        double product = 0;
        double spread = 0;
        for (Place place : piles) {
            sumX += place.x().metres();
            sumY += place.y().metres();
            product += place.x().metres() * place.y().metres();
            spread += Math.abs(place.x().metres()) + Math.abs(place.y().metres());
        }
        if (Math.max(Math.abs(sumX), Math.abs(sumY)) > MILLIMETRE * piles.size()
                || Math.abs(product) > MILLIMETRE * spread) {
            faults.outOfRange(
                    "piles",
                    "Formula (20) is for a symmetric layout. Centre the piles on the cap, with X and Y as their principal axes.");
        }
    }
}
