package org.trassa.cli.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trassa.cli.AnswerSink;
import org.trassa.cli.Trassa;
import org.trassa.client.Answer;
import org.trassa.local.LaunchException;
import org.trassa.model.Result;
import org.trassa.model.Table;
import org.trassa.model.text.Language;

/** Writes a run's results: a row for each case and, in a workbook, sheets of checks, tables and steps. */
public final class ResultSheets implements AnswerSink {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final List<String> LEADING =
            List.of("caseId", "kind", "status", "utilization", "governing", "errors");
    private static final List<String> TRAILING =
            List.of("notes", "notChecked", "source", "engineVersion", "inputDigest");

    /** Labels and values, within the 16,384 columns of a sheet. */
    private static final int MOST_NAMED_COLUMNS = 16_000;

    private final Path file;
    private final Language language;
    private final boolean workbook;
    private final Map<String, Integer> namedColumns = new LinkedHashMap<>();
    private final Spool results = new Spool();
    private final Spool checks = new Spool();
    private final Spool tables = new Spool();
    private final Spool steps = new Spool();
    private List<Table.Column> lastColumns = List.of();

    /** Fails at once, and not after the run, if the file cannot be written or is one of the inputs. */
    public ResultSheets(Path file, Language language, List<Path> inputs) throws IOException {
        this.file = file;
        this.language = language;
        this.workbook = SheetOutput.workbook(file);
        for (Path input : inputs) {
            if (Files.exists(file) && Files.isSameFile(file, input)) {
                throw new LaunchException(
                        file + " is also an input of this run. Write the results to another folder or name.");
            }
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null
                || !Files.isDirectory(folder)
                || Files.isDirectory(file)
                || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new LaunchException(
                    file + " cannot be written. See that its folder exists, and that the file is not open elsewhere.");
        }
    }

    @Override
    public void accept(Answer answer) throws IOException {
        Result result = answer.result();
        results.add(summary(result, answer.submission().origin()));
        if (!workbook) {
            return;
        }
        for (Result.Check check : result.checks()) {
            checks.add(row(result)
                    .add(check.id())
                    .add(check.passed() ? "passed" : "failed")
                    .add(check.utilization())
                    .add(check.demand())
                    .add(check.capacity())
                    .add(check.unit())
                    .add(check.clause()));
        }
        for (Map.Entry<String, Table> table : result.tables().entrySet()) {
            addTable(result, table.getKey(), table.getValue());
        }
        for (Result.Step step : result.steps() == null ? List.<Result.Step>of() : result.steps()) {
            steps.add(row(result)
                    .add(step.title())
                    .add(step.symbol())
                    .add(step.formula())
                    .add(step.substituted())
                    .add(step.value())
                    .add(step.unit())
                    .add(step.clause()));
        }
    }

    @Override
    public void finish() throws IOException {
        Trassa.say("writing " + file);
        try (SheetOutput out = SheetOutput.to(file, language)) {
            out.sheet(
                    "Results",
                    List.of(Stream.of(LEADING, namedColumns.keySet(), TRAILING)
                            .flatMap(names -> names.stream())
                            .toList()));
            results.drain(out, this::arranged);
            drain(
                    checks,
                    out,
                    "Checks",
                    List.of("caseId", "check", "status", "utilization", "demand", "capacity", "unit", "clause"));
            drain(tables, out, "Tables", List.of("caseId", "table"));
            drain(
                    steps,
                    out,
                    "Steps",
                    List.of("caseId", "step", "symbol", "formula", "substituted", "value", "unit", "clause"));
        }
    }

    /** The fixed cells first, then the named ones as far as they are known yet. */
    private ArrayNode summary(Result result, String origin) {
        List<String> errors = new ArrayList<>();
        result.errors()
                .forEach(fault -> errors.add((fault.path().isEmpty() ? "" : fault.path() + ": ") + fault.message()));
        Map<String, JsonNode> named = new LinkedHashMap<>();
        result.labels().forEach((name, text) -> named.put("labels." + name, NODES.textNode(text)));
        result.values()
                .forEach((name, value) -> named.put(heading(name, value.unit()), NODES.numberNode(value.value())));
        for (String heading : named.keySet()) {
            if (namedColumns.size() < MOST_NAMED_COLUMNS) {
                namedColumns.putIfAbsent(heading, namedColumns.size());
            }
        }
        if (!namedColumns.keySet().containsAll(named.keySet())) {
            errors.add("The sheet has no columns left for some labels or values. Use --json, or split the run.");
        }
        ArrayNode row = row(result)
                .add(result.kind())
                .add(result.status().word())
                .add(result.utilization())
                .add(result.checks().stream()
                        .max(Comparator.comparing((Result.Check check) -> !check.passed())
                                .thenComparingDouble(Result.Check::utilization))
                        .map(Result.Check::id)
                        .orElse(""))
                .add(String.join(" | ", errors))
                .add(result.notes().stream().map(Result.Note::message).collect(Collectors.joining(" | ")))
                .add(String.join(" | ", result.notChecked()))
                .add(origin)
                .add(result.engineVersion())
                .add(result.inputDigest());
        int fixed = row.size();
        named.forEach((heading, cell) -> {
            Integer column = namedColumns.get(heading);
            if (column != null) {
                while (row.size() <= fixed + column) {
                    row.addNull();
                }
                row.set(fixed + column, cell);
            }
        });
        return row;
    }

    private List<JsonNode> arranged(List<JsonNode> spooled) {
        int fixed = LEADING.size() + TRAILING.size();
        List<JsonNode> cells = new ArrayList<>(spooled.subList(0, LEADING.size()));
        cells.addAll(spooled.subList(fixed, spooled.size()));
        while (cells.size() < LEADING.size() + namedColumns.size()) {
            cells.add(NODES.nullNode());
        }
        cells.addAll(spooled.subList(LEADING.size(), fixed));
        return cells;
    }

    /** Tables follow each other, with a row of headings wherever the columns change. */
    private void addTable(Result result, String name, Table table) throws IOException {
        if (!table.columns().equals(lastColumns)) {
            if (!lastColumns.isEmpty()) {
                tables.add(NODES.arrayNode());
            }
            lastColumns = table.columns();
            ArrayNode headings = row(result).add(name);
            table.columns()
                    .forEach(column -> headings.add(
                            column.unit() == null ? column.name() : heading(column.name(), column.unit())));
            tables.add(headings);
        }
        for (List<Table.Cell> cells : table.rows()) {
            ArrayNode row = row(result).add(name);
            for (Table.Cell cell : cells) {
                row.add(
                        cell instanceof Table.Figure figure
                                ? NODES.numberNode(figure.value())
                                : NODES.textNode(((Table.Word) cell).text()));
            }
            tables.add(row);
        }
    }

    private static void drain(Spool spool, SheetOutput out, String name, List<String> heading) throws IOException {
        if (!spool.isEmpty()) {
            out.sheet(name, List.of(heading));
        }
        spool.drain(out, UnaryOperator.identity());
    }

    private static ArrayNode row(Result result) {
        return NODES.arrayNode().add(result.caseId());
    }

    private static String heading(String name, String unit) {
        return name + " [" + unit + "]";
    }
}
