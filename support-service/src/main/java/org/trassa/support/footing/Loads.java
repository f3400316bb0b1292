package org.trassa.support.footing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.trassa.calc.Worksheet;

/**
 * The combinations at a base of any size, which sets the footing's weight.
 *
 * @param onBase gives the means to work each combination by its index
 */
record Loads(int count, BiFunction<Base, Worksheet, IntFunction<Combination>> onBase) {
    List<Combination> on(Base base, Worksheet sheet) {
        IntFunction<Combination> each = onBase.apply(base, sheet);
        List<Combination> all = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            all.add(each.apply(i));
        }
        return all;
    }

    Combination on(Base base, int index) {
        return onBase.apply(base, Worksheet.summary()).apply(index);
    }
}
