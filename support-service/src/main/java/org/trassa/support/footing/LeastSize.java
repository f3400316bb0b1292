package org.trassa.support.footing;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Searches the bases that 3.19 recommends, either way round, for the one of least area that passes. */
final class LeastSize {
    static final double LONGEST_SIDE = 12;
    static final double NARROWEST = 0.6;
    static final double SQUAREST = 0.9;

    private static final double ROUNDING = 1e-9;

    private LeastSize() {}

    static boolean recommended(Base base) {
        return base.ratio() >= NARROWEST - ROUNDING && base.ratio() <= SQUAREST + ROUNDING;
    }

    /** Both sides are whole modules and no shorter than those of {@code smallest}. Of equal areas the squarer wins. */
    static Optional<Base> find(double module, Base smallest, Predicate<Base> passes) {
        Base best = null;
        int bestCells = Integer.MAX_VALUE;
        for (int longer = 1;
                longer * module <= LONGEST_SIDE + ROUNDING && NARROWEST * longer * longer < bestCells;
                longer++) {
            for (int shorter = longer / 2; shorter < longer && longer * shorter < bestCells; shorter++) {
                double a = whole(longer, module);
                double b = whole(shorter, module);
                for (Base base : List.of(new Base(a, b), new Base(b, a))) {
                    if (recommended(base) && covers(base, smallest) && passes.test(base)) {
                        best = base;
                        bestCells = longer * shorter;
                        break;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean covers(Base base, Base smallest) {
        return base.length() >= smallest.length() - ROUNDING && base.width() >= smallest.width() - ROUNDING;
    }

    /** Makes seven times 0.3 m come out as 2.1 m. */
    private static double whole(int count, double module) {
        return Math.rint(count * module * 1e9) / 1e9;
    }
}
