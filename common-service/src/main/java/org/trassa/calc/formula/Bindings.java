package org.trassa.calc.formula;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The numbers put into a formula's symbols. */
public final class Bindings {
    private final List<String> names;
    private final double[] values;
    private double @Nullable [][] lists;
    private long bound;
    private long angles;
    private long listed;

    public Bindings(Formula formula) {
        names = formula.variables();
        values = new double[names.size()];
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
        int slot = slotOf(name);
        if (slot < 0 || (bound & 1L << slot) != 0) {
            throw new IllegalArgumentException(name + " is unknown or bound twice among " + names);
        }
        bound |= 1L << slot;
        return slot;
    }

    /** Symbols are mostly bound in the order in which they appear, so the first free slot is tried first. */
    private int slotOf(String name) {
        int next = Long.numberOfTrailingZeros(~bound);
        return next < values.length && names.get(next).equals(name) ? next : names.indexOf(name);
    }
}
