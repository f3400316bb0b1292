package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.UnitWeight;

/** Dust, ice or condensate inside a gas pipe (4.8). */
public record PipeDeposits(
        @Field(en = "Weight, from the design data", ru = "Вес по проектным данным", min = "0 kN/m", max = "200 kN/m")
        @Nullable
        LineLoad weight,

        @Field(en = "Gas, for table 3", ru = "Газ, для табл. 3") @Nullable
        Gas gas,

        @Field(
                en = "A low spot or a run that collects dust",
                ru = "Пониженный участок или неблагоприятная конфигурация")
        @Nullable
        Boolean collecting,

        @Field(en = "Unit weight of the deposits", ru = "Удельный вес отложений", min = "5 kN/m3", max = "50 kN/m3")
        @Nullable
        UnitWeight unitWeight)
        implements Validated {

    /** The gases of table 3. */
    public enum Gas implements Choice {
        @Label(en = "Wet cleaned gas", ru = "Влажный очищенный газ")
        WET_CLEAN,
        @Label(en = "Dry cleaned gas", ru = "Сухой очищенный газ")
        DRY_CLEAN,
        @Label(en = "Half-cleaned blast-furnace gas", ru = "Получистый доменный газ")
        HALF_CLEAN_BLAST,
        @Label(en = "Dirty blast-furnace gas", ru = "Грязный доменный газ")
        DIRTY_BLAST
    }

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("weight", weight, "gas", gas);
        if (isSet(collecting) && (gas == null || gas == Gas.DRY_CLEAN)) {
            faults.conflict(
                    "collecting", "Table 3 has such a column for wet and blast-furnace gas only. Leave it out.");
        }
    }
}
