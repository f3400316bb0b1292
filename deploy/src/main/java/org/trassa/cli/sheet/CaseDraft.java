package org.trassa.cli.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.client.Submission;
import org.trassa.model.Case;
import org.trassa.model.Catalogue;
import org.trassa.model.FaultCode;
import org.trassa.model.Json;
import org.trassa.model.KindDescription;
import org.trassa.model.Limits;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputPath;
import org.trassa.model.input.Spelling;
import org.trassa.model.text.UserText;

/** A case that is being put together from its row, or rows. One doubtful cell keeps all of it from being sent. */
final class CaseDraft {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final String origin;
    private final Header header;
    private final CellValues values;
    private final Row first;
    private final String caseId;
    private final @Nullable KindDescription kind;
    private final ObjectNode tree = NODES.objectNode();
    private final Faults faults = new Faults();

    /** For each list that comes one item a row, the row of each item. */
    private final Map<List<InputPath.Step>, List<Long>> itemRows = new HashMap<>();

    /** A lower bound of the case's bytes. */
    private long size;

    CaseDraft(String place, Header header, CellValues values, Row first) {
        this.origin = place + ", row " + first.number();
        this.header = header;
        this.values = values;
        this.first = first;
        Cell id = first.cell(header.caseIdColumn());
        this.caseId = id.type() == Cell.Type.BROKEN || id.text().length() > Limits.MAX_TEXT ? "" : id.text();
        String named = first.cell(header.kindColumn()).text();
        this.kind = Catalogue.find(named.toLowerCase(Locale.ROOT)).orElse(null);
        if (caseId.isEmpty()) {
            fault(
                    first,
                    header.caseIdColumn(),
                    "caseId",
                    FaultCode.MISSING_FIELD,
                    id.type() == Cell.Type.BROKEN
                            ? id.text()
                            : "Give a caseId of 1 to " + Limits.MAX_TEXT + " characters.");
        }
        if (kind == null) {
            rejectKind(named);
        }
        tree.put("schemaVersion", Case.SCHEMA_VERSION)
                .put("caseId", caseId)
                .put("kind", kind == null ? "" : kind.name());
        tree.putObject("input");
        add(first);
    }

    String caseId() {
        return caseId;
    }

    /** Adds the first row, or one with further items of the case's lists. */
    void add(Row row) {
        if (row.damage() != null) {
            refuse((row.equals(first) ? "" : "row " + row.number() + ": ") + row.damage());
            return;
        }
        Cell named = row.cell(header.kindColumn());
        if (row.number() > first.number() && !named.blank()) {
            if (row.cell(header.caseIdColumn()).blank()) {
                fault(
                        row,
                        header.caseIdColumn(),
                        "caseId",
                        FaultCode.MISSING_FIELD,
                        "The row has a kind but no caseId, so it may start a case or continue this one. Give both, or neither.");
            } else if (!named.text()
                    .equalsIgnoreCase(first.cell(header.kindColumn()).text())) {
                fault(
                        row,
                        header.kindColumn(),
                        "kind",
                        FaultCode.CONFLICT,
                        "The kind differs from that in the case's first row. Give the row a caseId of its own.");
            }
        }
        for (int i = 0; i < row.cells().size() && kind != null && size <= Limits.MAX_BYTES; i++) {
            if (!row.cell(i).blank()) {
                add(row, i, header.column(i, kind));
            }
        }
    }

    /** Keeps the case from being sent, for a reason that lies in no one cell. */
    void refuse(String reason) {
        faults.add("", FaultCode.CONFLICT, "{}", reason);
    }

    Submission finish() {
        if (size > Limits.MAX_BYTES) {
            faults.add("", FaultCode.TOO_LARGE, "The case has more than {} bytes. Split it.", Limits.MAX_BYTES);
        }
        if (faults.isEmpty()) {
            rejectGaps(tree, faults);
        }
        return faults.isEmpty()
                ? new Submission.Sendable(origin, Json.write(tree))
                : new Submission.Refused(origin, caseId, kind == null ? null : kind.name(), faults.list());
    }

    private void rejectKind(String named) {
        List<String> known =
                Catalogue.kinds().stream().map(KindDescription::name).toList();
        if (named.isEmpty()) {
            fault(
                    first,
                    header.kindColumn(),
                    "kind",
                    FaultCode.MISSING_FIELD,
                    "Give the case's kind; 'trassa kinds' lists them.");
        } else {
            fault(
                    first,
                    header.kindColumn(),
                    "kind",
                    FaultCode.UNKNOWN_KIND,
                    UserText.quoted(named) + " is not a kind. Did you mean \"" + Spelling.nearest(named, known)
                            + "\"?");
        }
    }

    private void add(Row row, int index, Column column) {
        Cell cell = row.cell(index);
        if (column instanceof Column.Unknown unknown) {
            fault(row, index, UserText.clipped(header.heading(index)), FaultCode.UNKNOWN_FIELD, unknown.reason());
            return;
        }
        List<InputPath.Step> steps = new ArrayList<>();
        try {
            if (column instanceof Column.Envelope field) {
                if (field.label()) {
                    steps.add(new InputPath.Named("labels"));
                }
                steps.add(new InputPath.Named(field.name()));
                String text = CellValues.text(cell);
                if (field.label() || field.name().equals("detail")) {
                    put(
                            steps,
                            NODES.textNode(field.label() ? text : text.toLowerCase(Locale.ROOT)),
                            row.number() > first.number());
                } else if (!text.equals(String.valueOf(Case.SCHEMA_VERSION))) {
                    throw new CellValues.Unreadable(
                            FaultCode.UNKNOWN_VERSION, "Give the number " + Case.SCHEMA_VERSION + ".");
                }
            } else if (column instanceof Column.Field field) {
                steps.add(new InputPath.Named(field.study() ? "study" : "input"));
                for (InputPath.Step step : field.path().steps()) {
                    steps.add(step instanceof InputPath.Each ? item(List.copyOf(steps), row) : step);
                }
                boolean repeated =
                        row.number() > first.number() && !field.path().steps().contains(new InputPath.Each());
                put(steps, values.value(cell, field), repeated);
            }
        } catch (CellValues.Unreadable e) {
            size += cell.text().length();
            fault(row, index, InputPath.text(steps), e.code(), String.valueOf(e.getMessage()));
        }
    }

    /** The item of a list that this row gives. */
    private InputPath.Item item(List<InputPath.Step> list, Row row) {
        List<Long> rows = itemRows.computeIfAbsent(list, absent -> new ArrayList<>());
        if (rows.isEmpty() || rows.get(rows.size() - 1) != row.number()) {
            rows.add(row.number());
        }
        return new InputPath.Item(rows.size() - 1);
    }

    /** A repeated value stands in a later row of the case, and must only say again what its first row said. */
    private void put(List<InputPath.Step> steps, JsonNode value, boolean repeated) throws CellValues.Unreadable {
        JsonNode parent = tree;
        for (int i = 0; i < steps.size(); i++) {
            InputPath.Step step = steps.get(i);
            boolean last = i == steps.size() - 1;
            JsonNode present = step instanceof InputPath.Item item
                    ? parent.path(item.index())
                    : parent.path(((InputPath.Named) step).name());
            boolean absent = present.isMissingNode() || present.isNull();
            boolean saidEmpty = present instanceof ContainerNode && present.isEmpty() && i > 0;
            if (absent ? repeated : last ? !present.equals(value) : saidEmpty) {
                throw new CellValues.Unreadable(
                        FaultCode.CONFLICT,
                        repeated
                                ? "This field belongs to the whole case, and its first row says otherwise. Leave the cell empty, or give the row a caseId of its own."
                                : "Another column gives this field too. Fill in one of them.");
            }
            if (absent) {
                present = last
                        ? value
                        : steps.get(i + 1) instanceof InputPath.Item ? NODES.arrayNode() : NODES.objectNode();
                set(parent, step, present);
                size += last ? value.asText().length() + 1 : 2;
            }
            parent = present;
        }
    }

    private static void set(JsonNode parent, InputPath.Step step, JsonNode value) {
        if (step instanceof InputPath.Item item) {
            ArrayNode list = (ArrayNode) parent;
            while (list.size() <= item.index()) {
                list.addNull();
            }
            list.set(item.index(), value);
        } else {
            ((ObjectNode) parent).set(((InputPath.Named) step).name(), value);
        }
    }

    /** Closing a gap would shift the items below it, and hide a forgotten one. */
    private static void rejectGaps(JsonNode json, Faults faults) {
        if (json.isNull()) {
            faults.missing(
                    "", "This item is empty, but a later one is not. Fill in a list from item [0], without gaps.");
        } else if (json.isArray()) {
            for (int i = 0; i < json.size(); i++) {
                rejectGaps(json.get(i), faults.at(i));
            }
        } else {
            json.properties().forEach(field -> rejectGaps(field.getValue(), faults.at(field.getKey())));
        }
    }

    private void fault(Row row, int column, String path, FaultCode code, String message) {
        faults.add(
                path,
                code,
                "{}column {}: {}",
                row.number() == first.number() ? "" : "row " + row.number() + ", ",
                Cell.letters(column),
                message);
    }
}
