package org.trassa.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Shape;
import org.trassa.model.text.Text;
import org.trassa.model.text.UserText;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Run;
import org.trassa.report.text.Wording;

/** Lists an input as it was given: single values first, then a table for each list. It need not be a valid input. */
final class InputListing {
    /** A list of no more items than this, each with more than so many values, reads better down the page. */
    private static final int FEW_ITEMS = 2;

    private static final int MANY_VALUES = 7;
    private static final int MAX_COLUMNS = 120;

    /** A place in the input. Its shape is absent where the kind has no such field. */
    private record Node(JsonNode json, @Nullable Shape shape, String path, String title) {
        boolean isTable() {
            return json.isArray() && json.path(0).isObject();
        }

        Node item(int index) {
            return new Node(
                    json.path(index),
                    shape instanceof Shape.Many many ? many.item() : null,
                    path + "[" + index + "]",
                    title + " [" + (index + 1) + "]");
        }
    }

    private final Outline outline;
    private final Wording wording;
    private final Deque<Node> lists = new ArrayDeque<>();
    private final List<Grid.Row> rows = new ArrayList<>();
    private int rowCount;

    private InputListing(Outline outline) {
        this.outline = outline;
        this.wording = outline.wording();
    }

    static void write(JsonNode input, @Nullable Shape shape, Outline outline) {
        new InputListing(outline).write(new Node(input, shape, "", ""));
    }

    private void write(Node input) {
        listDown(input);
        int granted = outline.ration(rows.size(), 3);
        outline.table(
                outline.titles(
                        Text.of("Quantity", "Наименование"), Text.of("Given", "Задано"), Text.of("Field", "Поле")),
                rows.subList(0, granted),
                1);
        outline.rowsLeftOut(granted, rowCount);
        while (!lists.isEmpty() && !outline.exhausted()) {
            tabulate(lists.remove());
        }
        if (!lists.isEmpty()) {
            outline.leftOut(Text.of(
                    "{} more lists of the input are not printed.",
                    "Не напечатано списков исходных данных: {}.",
                    lists.size()));
        }
    }

    private void listDown(Node group) {
        List<Node> fields = group.json().isObject() ? fields(group) : List.of(group);
        List<Node> values = fields.stream()
                .filter(field -> !field.json().isObject() && !field.isTable())
                .toList();
        if (!group.title().isEmpty() && !values.isEmpty()) {
            add(Grid.Row.band(Prose.of(group.title())));
        }
        for (Node field : values) {
            add(Grid.Row.of(
                    Grid.Cell.text(Prose.of(field.title())),
                    Grid.Cell.text(value(field)),
                    Grid.Cell.text(Prose.name(field.path()))));
        }
        for (Node field : fields) {
            Node titled = within(group.title(), field);
            if (field.json().isObject()) {
                listDown(titled);
            } else if (field.isTable()
                    && field.json().size() <= FEW_ITEMS
                    && field.json().path(0).size() > MANY_VALUES) {
                for (int i = 0; i < field.json().size(); i++) {
                    listDown(titled.item(i));
                }
            } else if (field.isTable()) {
                lists.add(titled);
            }
        }
    }

    private void add(Grid.Row row) {
        if (++rowCount <= Outline.MAX_ROWS) {
            rows.add(row);
        }
    }

    private void tabulate(Node list) {
        Map<String, String> titles = new LinkedHashMap<>();
        List<Map<String, Prose>> items = new ArrayList<>();
        for (int i = 0; i < Math.min(list.json().size(), Outline.MAX_ROWS); i++) {
            Node item = list.item(i);
            Map<String, Prose> cells = new LinkedHashMap<>();
            flatten(new Node(item.json(), item.shape(), item.path(), ""), item, titles, cells);
            items.add(cells);
        }
        List<String> columns = titles.keySet().stream().limit(MAX_COLUMNS).toList();
        List<Prose> headings = new ArrayList<>(List.of(wording.say("No.", "№")));
        columns.forEach(column -> headings.add(Prose.of(titles.getOrDefault(column, column))));
        List<Grid.Row> table = new ArrayList<>();
        for (Map<String, Prose> item : items.subList(0, outline.ration(items.size(), headings.size()))) {
            List<Grid.Cell> cells = new ArrayList<>(List.of(Grid.Cell.number(Integer.toString(table.size() + 1))));
            columns.forEach(column -> cells.add(Grid.Cell.text(item.getOrDefault(column, Prose.EMPTY))));
            table.add(new Grid.Row("", cells));
        }
        outline.add(new Block.Caption(Prose.of(list.title() + " ").then(Prose.name(list.path()))));
        outline.table(headings, table, 1);
        outline.rowsLeftOut(table.size(), list.json().size());
        if (columns.size() < titles.size()) {
            outline.leftOut(Text.of(
                    "{} of {} columns are printed.", "Напечатано столбцов: {} из {}.", columns.size(), titles.size()));
        }
    }

    /** Turns the values at and below a node into cells of its item's row. A list in it gets a table of its own. */
    private void flatten(Node node, Node item, Map<String, String> titles, Map<String, Prose> cells) {
        if (node.json().isObject()) {
            fields(node).forEach(field -> flatten(within(node.title(), field), item, titles, cells));
        } else if (node.isTable()) {
            lists.add(within(item.title(), node));
        } else {
            String column = node.path().substring(item.path().length());
            titles.putIfAbsent(column, node.title());
            cells.put(column, value(node));
        }
    }

    private List<Node> fields(Node group) {
        List<Node> fields = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : group.json().properties()) {
            if (field.getValue().isNull()) {
                continue;
            }
            Shape.Property known = group.shape() instanceof Shape.Group shape
                    ? shape.property(field.getKey()).orElse(null)
                    : null;
            String name = UserText.clipped(field.getKey());
            fields.add(new Node(
                    field.getValue(),
                    known == null ? null : known.shape(),
                    group.path().isEmpty() ? name : group.path() + "." + name,
                    known == null ? name : wording.plain(known.title())));
        }
        return fields;
    }

    private static Node within(String title, Node node) {
        return title.isEmpty() ? node : new Node(node.json(), node.shape(), node.path(), title + ". " + node.title());
    }

    private Prose value(Node node) {
        if (!node.json().isArray()) {
            return Given.value(node.json(), node.shape(), wording);
        }
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < Math.min(node.json().size(), Outline.MAX_ROWS); i++) {
            runs.add(new Run(i == 0 ? "" : "; ", Run.Style.PLAIN));
            runs.addAll(Given.value(node.json().path(i), node.item(i).shape(), wording)
                    .runs());
        }
        return node.json().isEmpty()
                ? wording.say("none", "нет")
                : new Prose(runs).then(Prose.verbatim(node.json().size() > Outline.MAX_ROWS ? "; …" : ""));
    }
}
