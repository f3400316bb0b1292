package org.trassa.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Entry;
import org.trassa.calc.Findings;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.model.Case;
import org.trassa.model.Detail;
import org.trassa.model.Fault;
import org.trassa.model.Release;
import org.trassa.model.Table;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;

/**
 * Writes an evaluation as the JSON of a {@link org.trassa.model.Result}. Writing is a large share of a closed-form
 * case's time, so this goes straight from the findings to bytes; a test holds it equal to the record's own JSON.
 */
final class ResultWriter {
    /** Its number writer gives the same digits on every JDK. */
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private static final SerializableString VALUE = new SerializedString("value");
    private static final SerializableString UNIT = new SerializedString("unit");
    private static final List<SerializedString> UNITS = Arrays.stream(Unit.values())
            .map(unit -> new SerializedString(unit.symbol()))
            .toList();

    private static final int REMEMBERED_BITS = 7;

    private final JsonGenerator out;

    // Depths, loads and limits recur all over a result, and finding a number's digits is dear.
    private final long[] recentNumbers = new long[1 << REMEMBERED_BITS];
    private final @Nullable String[] recentDigits = new String[1 << REMEMBERED_BITS];

    private ResultWriter(JsonGenerator out) {
        this.out = out;
    }

    static byte[] write(Evaluation evaluation) {
        BufferRecycler buffers = JSON._getBufferRecycler();
        try (ByteArrayBuilder bytes = new ByteArrayBuilder(buffers)) {
            try (JsonGenerator out = JSON.createGenerator(bytes)) {
                new ResultWriter(out).result(evaluation);
            }
            return bytes.getClearAndRelease();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            buffers.releaseToPool();
        }
    }

    private void result(Evaluation evaluation) throws IOException {
        Findings findings = evaluation.findings();
        out.writeStartObject();
        envelope(evaluation.envelope());
        out.writeStringField("status", evaluation.status().word());
        OptionalDouble utilization = findings.utilization();
        if (utilization.isPresent()) {
            out.writeFieldName("utilization");
            number(utilization.getAsDouble());
        }
        values(findings);
        checks(findings);
        out.writeObjectFieldStart("tables");
        for (Map.Entry<String, SheetTable> table : findings.tables().entrySet()) {
            table(table.getKey(), table.getValue());
        }
        out.writeEndObject();
        remarks(findings);
        errors(evaluation.faults());
        if (evaluation.envelope().detail() == Detail.FULL) {
            steps(findings);
        }
        out.writeStringField("engineVersion", Release.VERSION);
        out.writeStringField("inputDigest", evaluation.inputDigest());
        out.writeEndObject();
    }

    private void envelope(Envelope envelope) throws IOException {
        out.writeNumberField("schemaVersion", Case.SCHEMA_VERSION);
        out.writeStringField("caseId", envelope.caseId());
        if (envelope.kind() != null) {
            out.writeStringField("kind", envelope.kind());
        }
        out.writeObjectFieldStart("labels");
        for (Map.Entry<String, String> label : envelope.labels().entrySet()) {
            out.writeStringField(label.getKey(), label.getValue());
        }
        out.writeEndObject();
    }

    private void values(Findings findings) throws IOException {
        out.writeObjectFieldStart("values");
        for (Entry.Value value : findings.values().values()) {
            out.writeObjectFieldStart(value.name());
            amount(value.value(), value.unit());
            out.writeEndObject();
        }
        out.writeEndObject();
    }

    private void checks(Findings findings) throws IOException {
        out.writeArrayFieldStart("checks");
        for (Entry.Check check : findings.checks()) {
            out.writeStartObject();
            out.writeStringField("id", check.id());
            out.writeFieldName("demand");
            number(check.demand());
            out.writeFieldName("capacity");
            number(check.capacity());
            unit(check.unit());
            out.writeFieldName("utilization");
            number(check.utilization());
            out.writeBooleanField("passed", check.passed());
            out.writeStringField("clause", check.clause().in(Language.EN));
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void table(String name, SheetTable table) throws IOException {
        out.writeObjectFieldStart(name);
        out.writeArrayFieldStart("columns");
        for (SheetTable.Column column : table.columns()) {
            out.writeStartObject();
            out.writeStringField("name", column.name());
            unit(column.unit());
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeArrayFieldStart("rows");
        for (List<SheetTable.Cell> row : table.rows()) {
            if (row.size() != table.columns().size()) {
                throw new IllegalStateException("A row of " + name + " has " + row.size() + " cells");
            }
            out.writeStartArray();
            for (SheetTable.Cell cell : row) {
                if (cell.wire() instanceof Table.Figure figure) {
                    number(figure.value());
                } else {
                    out.writeString(((Table.Word) cell.wire()).text());
                }
            }
            out.writeEndArray();
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    /** A routine that ran twice has made its remarks twice; each is written once. */
    private void remarks(Findings findings) throws IOException {
        Set<String> written = new HashSet<>();
        out.writeArrayFieldStart("notes");
        for (Entry.Note note : findings.notes()) {
            String message = note.message().in(Language.EN);
            if (written.add(message)) {
                out.writeStartObject();
                out.writeStringField("code", note.code());
                out.writeStringField("message", message);
                out.writeEndObject();
            }
        }
        out.writeEndArray();
        written.clear();
        out.writeArrayFieldStart("notChecked");
        for (Localized demand : findings.notChecked()) {
            String text = demand.in(Language.EN);
            if (written.add(text)) {
                out.writeString(text);
            }
        }
        out.writeEndArray();
    }

    private void errors(List<Fault> faults) throws IOException {
        out.writeArrayFieldStart("errors");
        for (Fault fault : faults) {
            out.writeStartObject();
            out.writeStringField("path", fault.path());
            out.writeStringField("code", fault.code().word());
            out.writeStringField("message", fault.message());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void steps(Findings findings) throws IOException {
        out.writeArrayFieldStart("steps");
        for (Entry.Step step : findings.steps()) {
            String title = step.title().in(Language.EN);
            out.writeStartObject();
            out.writeStringField(
                    "title", step.part() == null ? title : step.part().in(Language.EN) + ". " + title);
            out.writeStringField("symbol", step.working().symbol());
            out.writeStringField("formula", step.working().inSymbols());
            out.writeStringField("substituted", step.working().inNumbers());
            amount(step.value(), step.unit());
            out.writeStringField("clause", step.clause().in(Language.EN));
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void amount(double value, Unit unit) throws IOException {
        out.writeFieldName(VALUE);
        number(value);
        unit(unit);
    }

    private void number(double value) throws IOException {
        long bits = Double.doubleToRawLongBits(value);
        int slot = (int) (bits * 0x9E3779B97F4A7C15L >>> (Long.SIZE - REMEMBERED_BITS));
        String digits = recentDigits[slot];
        if (digits == null || recentNumbers[slot] != bits) {
            digits = NumberOutput.toString(value, true);
            recentNumbers[slot] = bits;
            recentDigits[slot] = digits;
        }
        out.writeNumber(digits);
    }

    @SuppressWarnings("EnumOrdinal") // UNITS is built from values().
    private void unit(@Nullable Unit unit) throws IOException {
        if (unit != null) {
            out.writeFieldName(UNIT);
            out.writeString(UNITS.get(unit.ordinal()));
        }
    }
}
