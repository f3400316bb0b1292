package org.trassa.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trassa.calc.Entry;
import org.trassa.calc.Findings;
import org.trassa.model.Fault;
import org.trassa.model.Status;
import org.trassa.model.text.Localized;

/**
 * What came of one evaluation, without its steps and tables.
 *
 * @param choice the index of each variable's candidate
 */
record Point(
        List<Integer> choice,
        Status status,
        Map<String, Entry.Value> values,
        Collection<Entry.Check> checks,
        List<Entry.Note> notes,
        List<Localized> notChecked,
        List<Fault> faults) {

    /** A failed check is worse than any that passed, even where both are utilized to exactly 1. */
    static final Comparator<Entry.Check> SEVERITY =
            Comparator.comparing((Entry.Check check) -> !check.passed()).thenComparingDouble(Entry.Check::utilization);

    static Point of(List<Integer> choice, Findings written, List<Fault> faults) {
        Findings findings = faults.isEmpty() ? written : new Findings();
        Status status =
                faults.isEmpty() ? findings.status() : faults.get(0).code().status();
        return new Point(
                choice, status, findings.values(), findings.checks(), findings.notes(), findings.notChecked(), faults);
    }

    /** A point without checks has not passed. */
    boolean passed() {
        return status == Status.PASSED;
    }

    Optional<Entry.Check> governing() {
        return checks.stream().max(SEVERITY);
    }

    /** Infinite for a point without checks, which is no nearer to passing than any other. */
    double utilization() {
        return governing().map(Entry.Check::utilization).orElse(Double.POSITIVE_INFINITY);
    }
}
