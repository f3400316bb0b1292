package org.trassa.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Entry;
import org.trassa.calc.Findings;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.model.Case;
import org.trassa.model.Detail;
import org.trassa.model.Fault;
import org.trassa.model.Release;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;

/**
 * Writes an evaluation as the JSON of a {@link org.trassa.model.Result}. Writing is a large share of a closed-form
 * case's time, so this goes straight from the findings to bytes; a test holds it equal to the record's own JSON.
 */
final class ResultWriter {
    private final JsonBytes out;

    private ResultWriter(JsonBytes out) {
        this.out = out;
    }

    static byte[] write(Evaluation evaluation) {
        return JsonBytes.of(out -> new ResultWriter(out).result(evaluation));
    }

    private void result(Evaluation evaluation) {
        Findings findings = evaluation.findings();
        out.startObject();
        envelope(evaluation.envelope());
        out.field("status").text(evaluation.status().word());
        OptionalDouble utilization = findings.utilization();
        if (utilization.isPresent()) {
            out.field("utilization").number(utilization.getAsDouble());
        }
        values(findings);
        checks(findings);
        out.field("tables").startObject();
        for (Map.Entry<String, SheetTable> table : findings.tables().entrySet()) {
            table(table.getKey(), table.getValue());
        }
        out.endObject();
        remarks(findings);
        errors(evaluation.faults());
        if (evaluation.envelope().detail() == Detail.FULL) {
            steps(findings);
        }
        out.field("engineVersion").text(Release.VERSION);
        out.field("inputDigest").text(evaluation.inputDigest());
        out.endObject();
    }

    private void envelope(Envelope envelope) {
        out.field("schemaVersion").whole(Case.SCHEMA_VERSION);
        out.field("caseId").text(envelope.caseId());
        if (envelope.kind() != null) {
            out.field("kind").text(envelope.kind());
        }
        out.field("labels").startObject();
        for (Map.Entry<String, String> label : envelope.labels().entrySet()) {
            out.key(label.getKey()).text(label.getValue());
        }
        out.endObject();
    }

    private void values(Findings findings) {
        out.field("values").startObject();
        for (Entry.Value value : findings.values().values()) {
            out.key(value.name()).startObject();
            amount(value.value(), value.unit());
            out.endObject();
        }
        out.endObject();
    }

    private void checks(Findings findings) {
        out.field("checks").startArray();
        for (Entry.Check check : findings.checks()) {
            out.startObject();
            out.field("id").text(check.id());
            out.field("demand").number(check.demand());
            out.field("capacity").number(check.capacity());
            unit(check.unit());
            out.field("utilization").number(check.utilization());
            out.field("passed").flag(check.passed());
            out.field("clause").text(check.clause().in(Language.EN));
            out.endObject();
        }
        out.endArray();
    }

    private void table(String name, SheetTable table) {
        out.key(name).startObject();
        out.field("columns").startArray();
        for (SheetTable.Column column : table.columns()) {
            out.startObject();
            out.field("name").text(column.name());
            unit(column.unit());
            out.endObject();
        }
        out.endArray();
        out.field("rows").startArray();
        int width = table.columns().size();
        // A combination's name stands in many rows in a run, and is put into English once.
        @Nullable Localized[] wordsAbove = new Localized[width];
        String[] wire = new String[width];
        for (SheetTable.Row row : table.rows()) {
            if (row.size() != width) {
                throw new IllegalStateException("A row of " + name + " has " + row.size() + " cells");
            }
            out.startArray();
            for (int column = 0; column < width; column++) {
                Localized words = row.wordsAt(column);
                if (words == null) {
                    out.number(row.numberAt(column));
                } else {
                    if (!words.equals(wordsAbove[column])) {
                        wordsAbove[column] = words;
                        wire[column] = words.onWire();
                    }
                    out.text(wire[column]);
                }
            }
            out.endArray();
        }
        out.endArray();
        out.endObject();
    }

    /** A routine that ran twice has made its remarks twice; each is written once. */
    private void remarks(Findings findings) {
        // Sorting long sentences looks at their first letters only; hashing would read them whole.
        Set<String> written = new TreeSet<>();
        out.field("notes").startArray();
        for (Entry.Note note : findings.notes()) {
            String message = note.message().in(Language.EN);
            if (written.add(message)) {
                out.startObject();
                out.field("code").text(note.code());
                out.field("message").text(message);
                out.endObject();
            }
        }
        out.endArray();
        written.clear();
        out.field("notChecked").startArray();
        for (Localized demand : findings.notChecked()) {
            String text = demand.in(Language.EN);
            if (written.add(text)) {
                out.text(text);
            }
        }
        out.endArray();
    }

    private void errors(List<Fault> faults) {
        out.field("errors").startArray();
        for (Fault fault : faults) {
            out.startObject();
            out.field("path").text(fault.path());
            out.field("code").text(fault.code().word());
            out.field("message").text(fault.message());
            out.endObject();
        }
        out.endArray();
    }

    private void steps(Findings findings) {
        out.field("steps").startArray();
        for (Entry.Step step : findings.steps()) {
            String title = step.title().in(Language.EN);
            out.startObject();
            out.field("title").text(step.part() == null ? title : step.part().in(Language.EN) + ". " + title);
            out.field("symbol").text(step.working().symbol());
            out.field("formula").text(step.working().inSymbols());
            out.field("substituted").text(step.working().inNumbers());
            amount(step.value(), step.unit());
            out.field("clause").text(step.clause().in(Language.EN));
            out.endObject();
        }
        out.endArray();
    }

    private void amount(double value, Unit unit) {
        out.field("value").number(value);
        unit(unit);
    }

    private void unit(@Nullable Unit unit) {
        if (unit != null) {
            out.field("unit").text(unit.symbol());
        }
    }
}
