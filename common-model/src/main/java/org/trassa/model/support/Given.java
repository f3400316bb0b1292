package org.trassa.model.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.quantity.Quantity;

/** Reads the optional fields whose absence has a plain meaning. */
public final class Given {
    private Given() {}

    /** The quantity in its base unit, or the fallback. */
    public static double sizeOr(@Nullable Quantity quantity, double fallback) {
        return quantity == null ? fallback : quantity.magnitude();
    }

    public static boolean isSet(@Nullable Boolean flag) {
        return flag != null && flag;
    }

    public static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
