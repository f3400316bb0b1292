package org.trassa.ballast.route;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.trassa.calc.Entry;
import org.trassa.calc.Findings;
import org.trassa.calc.Worksheet;

/** What another kind wrote on a sheet of its own. */
record KindRun(Findings findings) {
    static KindRun of(Consumer<Worksheet> working) {
        Worksheet sheet = Worksheet.summary();
        working.accept(sheet);
        return new KindRun(sheet.findings());
    }

    double value(String name) {
        return find(name).orElseThrow();
    }

    OptionalDouble find(String name) {
        Entry.Value value = findings.values().get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value.value());
    }

    /** Why the first check that failed rules the method out. */
    Optional<Exclusion> exclusion() {
        for (Entry.Check check : findings.checks()) {
            if (!check.passed()) {
                return Optional.of(Exclusion.of(check));
            }
        }
        return Optional.empty();
    }
}
