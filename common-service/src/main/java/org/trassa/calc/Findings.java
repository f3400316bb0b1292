package org.trassa.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.trassa.model.Status;
import org.trassa.model.text.Localized;

/** All that a calculation wrote, in the order written. Results and reports are made from it. */
public final class Findings {
    private final List<Entry.Step> steps = new ArrayList<>();
    private final Map<String, Entry.Value> values = new LinkedHashMap<>();
    private final Map<String, Entry.Check> checks = new LinkedHashMap<>();
    private final Map<String, SheetTable> tables = new LinkedHashMap<>();
    private final List<Entry.Note> notes = new ArrayList<>();
    private final List<Localized> notChecked = new ArrayList<>();

    public List<Entry.Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public Map<String, Entry.Value> values() {
        return Collections.unmodifiableMap(values);
    }

    public Collection<Entry.Check> checks() {
        return Collections.unmodifiableCollection(checks.values());
    }

    public Map<String, SheetTable> tables() {
        return Collections.unmodifiableMap(tables);
    }

    /** The notes as written; a shared routine that ran twice has written its note twice. */
    public List<Entry.Note> notes() {
        return Collections.unmodifiableList(notes);
    }

    public List<Localized> notChecked() {
        return Collections.unmodifiableList(notChecked);
    }

    public Status status() {
        if (checks.isEmpty()) {
            return Status.COMPUTED;
        }
        for (Entry.Check check : checks.values()) {
            if (!check.passed()) {
                return Status.FAILED;
            }
        }
        return Status.PASSED;
    }

    /** The greatest utilization, if there are checks. */
    public OptionalDouble utilization() {
        double greatest = 0;
        for (Entry.Check check : checks.values()) {
            greatest = Math.max(greatest, check.utilization());
        }
        return checks.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(greatest);
    }

    void add(Entry.Step step) {
        steps.add(step);
    }

    void add(Entry.Value value) {
        putOnce(values, value.name(), value);
    }

    void add(Entry.Check check) {
        putOnce(checks, check.id(), check);
    }

    void add(Entry.Note note) {
        notes.add(note);
    }

    void add(String name, SheetTable table) {
        putOnce(tables, name, table);
    }

    void addNotChecked(Localized demand) {
        notChecked.add(demand);
    }

    private static <T> void putOnce(Map<String, T> entries, String name, T entry) {
        if (entries.putIfAbsent(name, entry) != null) {
            throw new IllegalStateException(name + " is written twice; use Worksheet.part");
        }
    }
}
