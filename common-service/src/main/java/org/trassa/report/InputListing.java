package org.trassa.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** No kind has a longer path; what a rejected case holds below one is shown as a piece of JSON. */
    private static final int LONGEST_PATH = 120;

    /** Characters in a list of single values. */
    private static final int LONGEST_LIST = 20_000;

    /** A place in the input. Its shape is absent where the kind has no such field. */
    private record Node(JsonNode json, @Nullable Shape shape, String path, String title) {
        boolean isGroup() {
            return json.isObject() && path.length() <= LONGEST_PATH;
        }

        boolean isTable() {
            return json.isArray() && json.path(0).isObject() && path.length() <= LONGEST_PATH;
        }

        Node item(int index, Wording wording) {
            return new Node(
                    json.path(index),
                    shape instanceof Shape.Many many ? many.item() : null,
                    path + "[" + index + "]",
                    wording.item(title, index));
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
        flushRows();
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
        List<Node> fields = group.isGroup() ? fields(group) : List.of(group);
        List<Node> values = fields.stream()
                .filter(field -> !field.isGroup() && !field.isTable())
                .toList();
        if (!group.title().isEmpty() && !values.isEmpty()) {
            add(Grid.Row.band(Prose.of(group.title())));
        }
        values.forEach(this::add);
        for (Node field : fields) {
            Node titled = within(group.title(), field);
            if (field.isGroup()) {
                listDown(titled);
            } else if (field.isTable()
                    && field.json().size() <= FEW_ITEMS
                    && field.json().path(0).size() > MANY_VALUES) {
                for (int i = 0; i < field.json().size(); i++) {
                    listDown(titled.item(i, wording));
                }
            } else if (field.isTable()) {
                lists.add(titled);
            }
        }
    }

    private void add(Node value) {
        add(Grid.Row.of(
                Grid.Cell.text(Prose.of(value.title())),
                Grid.Cell.text(value(value)),
                Grid.Cell.text(Prose.name(value.path()))));
    }

    private void add(Grid.Row row) {
        if (++rowCount <= Outline.MAX_ROWS) {
            rows.add(row);
        }
    }

    private void flushRows() {
        int granted = outline.ration(rows.size(), 3);
        outline.table(
                outline.titles(
                        Text.of("Quantity", "Наименование"), Text.of("Given", "Задано"), Text.of("Field", "Поле")),
                rows.subList(0, granted),
                1);
        outline.rowsLeftOut(granted, rowCount);
        rows.clear();
        rowCount = 0;
    }

    /** An item a row. In a wide list, a field that few items have is listed below the table and gets no column. */
    private void tabulate(Node list) {
        List<Map<String, Node>> items = new ArrayList<>();
        Map<String, List<Node>> byField = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(list.json().size(), Outline.MAX_ROWS); i++) {
            Node item = list.item(i, wording);
            Map<String, Node> values = new LinkedHashMap<>();
            flatten(new Node(item.json(), item.shape(), item.path(), ""), item, values);
            values.forEach((field, value) ->
                    byField.computeIfAbsent(field, unused -> new ArrayList<>()).add(value));
            items.add(values);
        }
        Set<String> columns = new LinkedHashSet<>();
        List<Prose> headings = new ArrayList<>(List.of(wording.say("No.", "№")));
        byField.forEach((field, values) -> {
            if (columns.size() < MAX_COLUMNS && (byField.size() <= MANY_VALUES || 2 * values.size() > items.size())) {
                columns.add(field);
                headings.add(Prose.of(values.get(0).title()));
            }
        });
        List<Grid.Row> table = new ArrayList<>();
        for (Map<String, Node> item : items.subList(0, outline.ration(items.size(), headings.size()))) {
            List<Grid.Cell> cells = new ArrayList<>(List.of(Grid.Cell.number(Integer.toString(table.size() + 1))));
            columns.forEach(column ->
                    cells.add(Grid.Cell.text(item.containsKey(column) ? value(item.get(column)) : Prose.EMPTY)));
            if (!columns.containsAll(item.keySet())) {
                add(Grid.Row.band(Prose.of(list.item(table.size(), wording).title())));
                item.entrySet().stream()
                        .filter(value -> !columns.contains(value.getKey()))
                        .forEach(value -> add(value.getValue()));
            }
            table.add(new Grid.Row("", cells));
        }
        outline.add(new Block.Caption(Prose.of(list.title() + " ").then(Prose.name(list.path()))));
        outline.table(headings, columns.isEmpty() ? List.of() : table, 1);
        outline.rowsLeftOut(table.size(), list.json().size());
        flushRows();
    }

    /** Gathers the values at and below a node, by their path within its item. A list gets a table of its own. */
    private void flatten(Node node, Node item, Map<String, Node> values) {
        if (node.isGroup()) {
            fields(node).forEach(field -> flatten(within(node.title(), field), item, values));
        } else if (node.isTable()) {
            lists.add(within(item.title(), node));
        } else {
            values.put(node.path().substring(item.path().length()), node);
        }
    }

    private List<Node> fields(Node group) {
        List<Node> fields = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : group.json().properties()) {
            if (field.getValue().isNull()) {
                continue;
            }
            if (fields.size() == Outline.MAX_ROWS) {
                rowCount++;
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
        int printed = 0;
        for (int length = 0; printed < node.json().size() && length < LONGEST_LIST; printed++) {
            Prose item = Prose.verbatim(printed == 0 ? "" : "; ")
                    .then(Given.value(
                            node.json().path(printed),
                            node.item(printed, wording).shape(),
                            wording));
            runs.addAll(item.runs());
            length += item.plain().length();
        }
        if (printed < node.json().size()) {
            runs.addAll(wording.say("; and {} more", "; и ещё {}", node.json().size() - printed)
                    .runs());
        }
        return node.json().isEmpty() ? wording.say("none", "нет") : new Prose(runs);
    }
}
