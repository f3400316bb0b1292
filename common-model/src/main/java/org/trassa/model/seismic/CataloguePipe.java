package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** A pipe named from the tables in the appendices of the STO. */
public record CataloguePipe(
        @Field(en = "Series", ru = "Серия") Series series,

        @Field(en = "Nominal size", ru = "Номинальный размер", min = "50 mm", max = "2200 mm")
        Length size,

        @Field(en = "SDR", ru = "SDR", min = "7.4", max = "26") @Nullable
        Double sdr,

        @Field(en = "Ring stiffness class SN", ru = "Класс кольцевой жёсткости SN", min = "2", max = "8") @Nullable
        Integer stiffnessClass)
        implements Validated {

    /** The size is the outer diameter, except for Korsis Plus, where it is the nominal bore. */
    public enum Series implements Choice {
        @Label(en = "GOST 18599", ru = "ГОСТ 18599")
        GOST_18599,
        @Label(en = "Korsis", ru = "Корсис")
        KORSIS,
        @Label(en = "Korsis Plus", ru = "Корсис Плюс")
        KORSIS_PLUS
    }

    @Override
    public void validate(Faults faults) {
        if (series == Series.GOST_18599 && sdr == null) {
            faults.missing("sdr", "A GOST 18599 pipe is named by its size and SDR. Give sdr.");
        } else if (series != Series.GOST_18599 && sdr != null) {
            faults.conflict("sdr", "Only GOST 18599 pipes have an SDR. Leave it out.");
        }
        if (series == Series.KORSIS_PLUS && stiffnessClass == null) {
            faults.missing("stiffnessClass", "A Korsis Plus pipe is named by its size and SN. Give stiffnessClass.");
        } else if (series != Series.KORSIS_PLUS && stiffnessClass != null) {
            faults.conflict("stiffnessClass", "Only Korsis Plus changes its diameter with SN. Leave it out.");
        }
    }
}
