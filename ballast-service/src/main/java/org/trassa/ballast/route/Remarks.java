package org.trassa.ballast.route;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.trassa.calc.Entry;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;

/** Carries the notes of thousands of trial designs over to the route's sheet, each of them once. */
final class Remarks {
    private static final String WARNING = "warning";

    private final Worksheet sheet;
    private final Set<String> written = new HashSet<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();

    private record Warning(Localized message, int firstSection, int sections) {}

    Remarks(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** Runs a trial design. Its defaults and restored formulas count even if it is not chosen. */
    KindRun run(Consumer<Worksheet> working) {
        KindRun run = KindRun.of(working);
        for (Entry.Note note : run.findings().notes()) {
            if (!note.code().equals(WARNING)
                    && !note.code().equals("input-unused")
                    && written.add(note.message().in(Language.EN))) {
                sheet.note(note.code(), note.message());
            }
        }
        return run;
    }

    /** Takes the warnings, and what is left unchecked, from a run that the layout rests on. */
    void adopt(KindRun run, int section) {
        for (Entry.Note note : run.findings().notes()) {
            if (note.code().equals(WARNING)) {
                warnings.merge(
                        note.message().in(Language.EN),
                        new Warning(note.message(), section, 1),
                        (first, next) -> new Warning(first.message(), first.firstSection(), first.sections() + 1));
            }
        }
        for (Localized demand : run.findings().notChecked()) {
            if (written.add(demand.in(Language.EN))) {
                sheet.notChecked(demand);
            }
        }
    }

    void writeWarnings() {
        for (Warning warning : warnings.values()) {
            if (warning.sections() == 1) {
                sheet.warn("Section {}: {}", "Участок {}: {}", warning.firstSection(), warning.message());
            } else {
                sheet.warn(
                        "Section {} and {} more: {}",
                        "Участок {} и ещё {}: {}",
                        warning.firstSection(),
                        warning.sections() - 1,
                        warning.message());
            }
        }
    }
}
