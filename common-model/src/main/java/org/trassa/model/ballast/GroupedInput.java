package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.LineLoad;

/** The further fields of the kinds that load the pipe with groups of units, and with the soil that a group holds. */
public interface GroupedInput extends SpacedInput {
    Crossing crossing();

    @Nullable
    Density waterDensity();

    @Nullable
    Integer groupSize();

    @Nullable
    HeldSoil backfill();

    /** The load before the trench is backfilled. */
    @Nullable
    LineLoad constructionUplift();

    /** Adds the faults of these fields. */
    default void validateGroups(Faults faults) {
        validateSpacing(faults);
        if (backfill() == null) {
            return;
        }
        Integer size = groupSize();
        if (size == null || size < 2) {
            faults.conflict("backfill", "Only a group holds soil. Set groupSize to 2 or more, or leave out backfill.");
        }
        if (constructionUplift() == null) {
            faults.missing(
                    "constructionUplift",
                    "The soil holds nothing until the trench is backfilled. Give the uplift until then, \"0 kN/m\" in a dry trench.");
        }
    }
}
