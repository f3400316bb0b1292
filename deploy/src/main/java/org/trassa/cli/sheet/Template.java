package org.trassa.cli.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trassa.model.Json;
import org.trassa.model.KindDescription;
import org.trassa.model.input.InputPath;
import org.trassa.model.input.Shape;
import org.trassa.model.quantity.WrittenQuantity;
import org.trassa.model.study.Setting;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** A spreadsheet to start from: a column for every field of a kind, its example filled in, and a sheet that explains. */
final class Template {
    /** A list of objects comes one item a row if it may be longer than this, or the example's is longer than a pair. */
    private static final int SHORT_LIST = 50;

    private static final Text ALWAYS = Text.of("yes", "да");
    private static final Text WITH_ITS_PART = Text.of("if its part is given", "если задан раздел");
    private static final Text OPTIONAL = Text.of("no", "нет");

    /** A column with its cells from the top. */
    private record Filled(
            String heading,
            Localized title,
            Text required,
            Localized takes,
            List<String> words,
            List<JsonNode> cells) {}

    private final List<Filled> columns = new ArrayList<>();

    Template(KindDescription kind) {
        JsonNode example = Json.readTree(kind.example());
        envelope("caseId", Text.of("Case", "Расчётный случай"), ALWAYS, example.path("caseId"));
        envelope("kind", kind.title(), ALWAYS, example.path("kind"));
        example.path("labels")
                .properties()
                .forEach(label ->
                        envelope("labels." + label.getKey(), Text.of("Label", "Метка"), OPTIONAL, label.getValue()));
        if (example.has("detail")) {
            envelope("detail", Text.of("Detail", "Подробность"), OPTIONAL, example.path("detail"));
        }
        walk(InputPath.root(kind.shape()), ALWAYS, List.of(example.path("input")));
    }

    void write(Path file, Language language) throws IOException {
        try (SheetOutput out = SheetOutput.to(file, language)) {
            out.sheet(
                    Text.of("Cases", "Расчёты").in(language),
                    List.of(
                            columns.stream()
                                    .map(column -> column.title().in(language))
                                    .toList(),
                            columns.stream().map(Filled::heading).toList()));
            int rows = columns.stream()
                    .mapToInt(column -> column.cells().size())
                    .max()
                    .orElse(1);
            for (int i = 0; i < rows; i++) {
                List<JsonNode> cells = new ArrayList<>();
                for (Filled column : columns) {
                    cells.add(i < column.cells().size() ? column.cells().get(i) : MissingNode.getInstance());
                }
                out.row(cells);
            }
            for (int i = 0; i < columns.size(); i++) {
                if (!columns.get(i).words().isEmpty()) {
                    out.offer(i, columns.get(i).words());
                }
            }
            explain(out, language);
        }
    }

    private void explain(SheetOutput out, Language language) throws IOException {
        out.sheet(
                Text.of("Fields", "Поля").in(language),
                List.of(Stream.of(
                                Text.of("Heading", "Заголовок"),
                                Text.of("Meaning", "Содержание"),
                                Text.of("Required", "Обязательно"),
                                Text.of("Takes", "Допустимые значения"))
                        .map(heading -> heading.in(language))
                        .toList()));
        out.widths(List.of(42, 80, 22, 80));
        for (Filled column : columns) {
            out.row(Stream.of(
                            column.heading(),
                            column.title().in(language),
                            column.required().in(language),
                            column.takes().in(language))
                    .<JsonNode>map(TextNode::new)
                    .toList());
        }
    }

    private void envelope(String heading, Text title, Text required, JsonNode value) {
        columns.add(new Filled(heading, title, required, Text.of("text", "текст"), List.of(), List.of(value)));
    }

    /** What the example holds at the path is given for each row. */
    private void walk(InputPath path, Text required, List<JsonNode> given) {
        if (path.single()) {
            single(path, required, given);
            return;
        }
        if (!path.steps().isEmpty() && given.stream().anyMatch(json -> json.isContainerNode() && json.isEmpty())) {
            List<JsonNode> signs = given.stream()
                    .map(json -> json.isContainerNode() && json.isEmpty()
                            ? new TextNode(json.toString())
                            : (JsonNode) MissingNode.getInstance())
                    .toList();
            Text takes = Text.of(
                    "{} if it is there but empty",
                    "{}, если раздел задан пустым",
                    path.shape() instanceof Shape.Many ? "[]" : "{}");
            columns.add(new Filled(heading(path), path.title(), OPTIONAL, takes, List.of(), signs));
        }
        Text below = required.equals(ALWAYS) ? ALWAYS : WITH_ITS_PART;
        if (path.shape() instanceof Shape.Group group) {
            for (Shape.Property property : group.properties()) {
                walk(
                        path.field(property.name()),
                        property.required() ? below : OPTIONAL,
                        given.stream().map(json -> json.path(property.name())).toList());
            }
            return;
        }
        Shape.Many list = (Shape.Many) path.shape();
        int items = given.stream().mapToInt(JsonNode::size).max().orElse(0);
        if (list.item() instanceof Shape.Group
                && !path.steps().contains(new InputPath.Each())
                && (list.maxItems() > SHORT_LIST || items > 2)) {
            List<JsonNode> rows = new ArrayList<>();
            given.get(0).forEach(rows::add);
            walk(path.each(), below, rows);
            return;
        }
        for (int i = 0; i < Math.max(1, items); i++) {
            int index = i;
            walk(
                    path.item(i),
                    i < list.minItems() ? below : WITH_ITS_PART,
                    given.stream().map(json -> json.path(index)).toList());
        }
    }

    private void single(InputPath path, Text required, List<JsonNode> given) {
        if (path.shape() instanceof Shape.Measure measure) {
            String unit = given.stream()
                    .filter(JsonNode::isTextual)
                    .map(json -> WrittenQuantity.split(json.asText()).unit())
                    .findFirst()
                    .orElse(measure.dimension().baseUnit());
            Text takes = Text.of(
                    "{}; units: {}",
                    "{}; единицы: {}",
                    range(measure.bounds().words()),
                    String.join(", ", measure.dimension().usualUnits()));
            columns.add(new Filled(
                    heading(path) + " [" + unit + "]",
                    path.title(),
                    required,
                    takes,
                    List.of(),
                    given.stream().map(json -> inUnit(json, unit)).toList()));
        } else if (path.shape() instanceof Shape.OneOf oneOf) {
            Localized takes = language -> String.join(
                    "; ",
                    oneOf.choices().values().stream()
                            .map(choice -> choice.word() + " (" + choice.in(language) + ")")
                            .toList());
            columns.add(new Filled(
                    heading(path),
                    path.title(),
                    required,
                    takes,
                    List.copyOf(oneOf.choices().keySet()),
                    given));
        } else if (path.shape() instanceof Shape.Plain plain) {
            columns.add(new Filled(
                    heading(path), path.title(), required, range(plain.bounds().words()), List.of(), given));
        } else {
            Text takes =
                    path.shape() instanceof Shape.Flag ? Text.of("yes or no", "да или нет") : Text.of("text", "текст");
            columns.add(new Filled(heading(path), path.title(), required, takes, List.of(), given));
        }
    }

    private static Text range(String words) {
        return Text.of(
                words,
                words.replace("from ", "от ")
                        .replace("above ", "более ")
                        .replace(", up to ", ", до ")
                        .replace(" to ", " до "));
    }

    /** The bare number if the quantity is in the column's unit; otherwise it keeps its own. */
    private static JsonNode inUnit(JsonNode quantity, String unit) {
        if (!quantity.isTextual()) {
            return quantity;
        }
        WrittenQuantity written = WrittenQuantity.split(quantity.asText());
        boolean minutes = quantity.asText().endsWith("'") || quantity.asText().endsWith("′");
        return written.unit().equals(unit) && !minutes ? new Setting.Plain(written.number()).json() : quantity;
    }

    private static String heading(InputPath path) {
        return path.text().replace("[*]", "[]");
    }
}
