package org.trassa.calc.formula;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The numbers put into a formula's symbols. */
public final class Bindings {
    private final Formula formula;
    private final double[] values;
    private double @Nullable [][] lists;
    private long bound;
    private long angles;
    private long listed;

    public Bindings(Formula formula) {
        this.formula = formula;
        values = new double[formula.slots()];
    }

    public void bind(String name, double value) {
        values[claim(name)] = value;
    }

    /** Binds radians, which are shown as degrees. */
    public void bindAngle(String name, double radians) {
        int slot = claim(name);
        values[slot] = radians;
        angles |= 1L << slot;
    }

    public void bindList(String name, double[] terms) {
        int slot = claim(name);
        if (lists == null) {
            lists = new double[values.length][];
        }
        lists[slot] = terms.clone();
        listed |= 1L << slot;
        // Used anywhere but in sum, min or max, a list spoils the result instead of counting as zero.
        values[slot] = Double.NaN;
    }

    public void requireComplete() {
        if (Long.bitCount(bound) < values.length) {
            List<String> names = formula.variables();
            throw new IllegalStateException(
                    "No number for " + names.get(Long.numberOfTrailingZeros(~bound)) + " among " + names);
        }
    }

    public double value(int slot) {
        return values[slot];
    }

    public boolean isAngle(int slot) {
        return (angles & 1L << slot) != 0;
    }

    public boolean isList(int slot) {
        return (listed & 1L << slot) != 0;
    }

    public double[] terms(int slot) {
        return Objects.requireNonNull(lists)[slot];
    }

    private int claim(String name) {
        // Symbols are mostly bound in the order in which they appear, so the first free slot is tried first.
        int slot = formula.slotOf(name, Long.numberOfTrailingZeros(~bound));
        if (slot < 0 || (bound & 1L << slot) != 0) {
            throw new IllegalArgumentException(name + " is unknown or bound twice among " + formula.variables());
        }
        bound |= 1L << slot;
        return slot;
    }
}
