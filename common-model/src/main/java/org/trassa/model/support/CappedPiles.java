package org.trassa.model.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;

/** Vertical piles under a rigid cap, with one column at its middle and without its loads. */
public record CappedPiles(
        @Field(
                en = "Each pile; its free length ends under the cap",
                ru = "Каждая свая; свободная длина — до подошвы ростверка")
        Pile pile,

        @Field(
                en = "Places of the piles, from the middle of the cap",
                ru = "Координаты свай от центра ростверка",
                minItems = 2,
                maxItems = 25)
        List<PileCapInput.Place> piles,

        @Field(en = "Cap", ru = "Ростверк") PileCapInput.Cap cap,
        @Field(en = "Ground", ru = "Грунт") PileSoil soil,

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
        implements Validated {

    /** The same as a case of support.pile-cap that carries no load yet. */
    public PileCapInput under(PileCapInput.@Nullable UpperPart column) {
        DesignForces none = new DesignForces(null, new Force(0), null, null, null, null);
        return new PileCapInput(pile, piles, cap, soil, null, column, none, null, meanLoadFactor, displacementLimit);
    }

    @Override
    public void validate(Faults faults) {
        under(null).validate(faults);
    }
}
