package org.trassa.calc;

import org.jspecify.annotations.Nullable;
import org.trassa.model.text.Localized;

/** The things written on a worksheet. A {@code part} is the heading that the entry stands under, if any. */
public sealed interface Entry {
    /** One line of the working. */
    record Step(@Nullable Localized part, Localized title, Working working, double value, Unit unit, Clause clause)
            implements Entry {}

    /** A step's number, published under a name. */
    record Value(
            String name,
            @Nullable Localized part,
            Localized title,
            String symbol,
            double value,
            Unit unit,
            Clause clause)
            implements Entry {}

    /** A comparison of demand with capacity. */
    record Check(
            String id,
            @Nullable Localized part,
            Localized title,
            double demand,
            double capacity,
            Unit unit,
            double utilization,
            boolean passed,
            Clause clause)
            implements Entry {}

    /** A remark that the signer should read. */
    record Note(String code, Localized message) implements Entry {}
}
