package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** A pile-column, or a column grouted into one pile, without its loads. */
public record PileFoundation(
        @Field(en = "Pile", ru = "Свая") Pile pile,

        @Field(en = "Column grouted into the pile", ru = "Колонна, замоноличенная в сваю") @Nullable
        PlainMember column,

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

    @Override
    public void validate(Faults faults) {
        soil.validateRound(pile, faults);
        if (column != null && pile.type() == Pile.Type.DRIVEN) {
            faults.conflict("column", "A driven pile is its own column. Remove column, or use a bored or shell pile.");
        } else if (column != null && (column.extentX() > pile.extentX() || column.extentY() > pile.extentY())) {
            faults.outOfRange("column.size", "The column is wider than the pile it stands in. Make it narrower.");
        }
    }
}
