package org.trassa.model.support;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Length;

/** A pile-column, or a column grouted into a bored or shell pile, under forces at its top. */
@AutoService(KindInput.class)
@Kind(
        name = "support.pile-column",
        en = "Pile-column under vertical and horizontal load",
        ru = "Свая-колонна при вертикальной и горизонтальной нагрузках")
public record PileColumnInput(
        @Field(en = "Pile", ru = "Свая") Pile pile,

        @Field(en = "Column grouted into the pile", ru = "Колонна, замоноличенная в сваю") @Nullable
        PlainMember column,

        @Field(en = "Ground", ru = "Грунт") PileSoil soil,

        @Field(en = "Design forces at the top", ru = "Расчётные нагрузки на верх колонны")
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

    public PileFoundation foundation() {
        return new PileFoundation(pile, column, soil, meanLoadFactor, displacementLimit);
    }

    @Override
    public void validate(Faults faults) {
        foundation().validate(faults);
    }
}
