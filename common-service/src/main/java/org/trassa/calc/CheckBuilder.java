package org.trassa.calc;

import org.trassa.model.text.Localized;

/** A check that has yet to be given its two numbers. Each method writes it and says whether it holds. */
public final class CheckBuilder {
    /** The utilization of a demand that meets no capacity at all; JSON has no infinity. */
    public static final double NO_CAPACITY = 1e6;

    /** Lets 150 mm less 120 mm count as 30 mm in binary arithmetic. It is no engineering allowance. */
    private static final double ROUNDING = 1e-12;

    private final Worksheet sheet;
    private final String id;
    private final Localized title;
    private final Clause clause;

    CheckBuilder(Worksheet sheet, String id, Localized title, Clause clause) {
        this.sheet = sheet;
        this.id = id;
        this.title = title;
        this.clause = clause;
    }

    /** Holds if the demand is at most the capacity. */
    public boolean atMost(double demand, double capacity, Unit unit) {
        return write(demand, capacity, unit, demand <= capacity + ROUNDING * Math.abs(capacity));
    }

    /** Holds if what is provided is at least what is required. The requirement is the demand. */
    public boolean atLeast(double provided, double required, Unit unit) {
        return atMost(required, provided, unit);
    }

    /** Holds only if what is provided is more than the threshold. */
    public boolean moreThan(double provided, double threshold, Unit unit) {
        return write(threshold, provided, unit, provided > threshold + ROUNDING * Math.abs(threshold));
    }

    /** A rule with no measure: the demand is 1 and the capacity 0 if it is broken, and the reverse if it is kept. */
    public boolean holds(boolean kept) {
        return write(kept ? 0 : 1, kept ? 1 : 0, Unit.ONE, kept);
    }

    private boolean write(double demand, double capacity, Unit unit, boolean passed) {
        if (!Double.isFinite(demand) || !Double.isFinite(capacity)) {
            throw new ArithmeticException("The check " + id + " compares " + demand + " with " + capacity);
        }
        double utilization;
        if (capacity > 0) {
            utilization = Math.min(Math.max(demand / capacity, 0), passed ? 1 : NO_CAPACITY);
        } else {
            utilization = passed ? 0 : NO_CAPACITY;
        }
        sheet.findings()
                .add(new Entry.Check(
                        id, sheet.heading(), title, demand + 0.0, capacity + 0.0, unit, utilization, passed, clause));
        return passed;
    }
}
