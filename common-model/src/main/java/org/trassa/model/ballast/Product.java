package org.trassa.model.ballast;

import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Density;

/** What the line carries. */
public record Product(
        @Field(en = "Density", ru = "Плотность", min = "0 kg/m3", max = "3000 kg/m3")
        Density density,

        @Field(en = "The line can be emptied", ru = "Возможно опорожнение трубопровода")
        boolean drainable) {

    /** The faults stand at the record that holds the crossing. */
    void requireFit(Crossing crossing, Faults faults) {
        if (!drainable && crossing == Crossing.OIL_LINE) {
            faults.conflict(
                    "crossing",
                    "The class oil-line is for lines that can be emptied. Choose another, or set product.drainable to true.");
        }
    }
}
