package org.trassa.support.footing;

import org.trassa.calc.Worksheet;
import org.trassa.model.Status;

/** One demand on a footing, worked and checked for one combination. It writes nothing where it does not apply. */
@FunctionalInterface
interface Rule {
    void apply(Base base, Combination forces, Worksheet sheet);

    default boolean fails(Base base, Combination forces) {
        Worksheet scratch = Worksheet.summary();
        apply(base, forces, scratch);
        return scratch.findings().status() == Status.FAILED;
    }

    /** How much of the capacity the combination uses; below zero where the rule does not apply. */
    default double utilization(Base base, Combination forces) {
        Worksheet scratch = Worksheet.summary();
        apply(base, forces, scratch);
        return scratch.findings().utilization().orElse(-1);
    }
}
