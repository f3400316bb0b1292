package org.trassa.cli.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trassa.model.KindDescription;
import org.trassa.model.quantity.Dimension;

/** A row that names the columns below it. It is known by its cells caseId and kind. */
final class Header {
    static final int LONGEST_HEADING = 300;

    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}_-]");
    private static final Pattern UNIT = Pattern.compile("[-–—]?|(?:1/|[^-+−.,\\d]).{0,24}");

    private final List<Cell> headings;
    private final int caseId;
    private final int kind;
    private final boolean itemRows;
    private final Map<String, List<Column>> columnsByKind = new HashMap<>();
    private List<String> units = List.of();

    private Header(List<Cell> headings, int caseId, int kind) {
        this.headings = headings;
        this.caseId = caseId;
        this.kind = kind;
        this.itemRows = headings.stream()
                .map(heading -> squeezed(heading.text()))
                .anyMatch(heading -> !heading.startsWith("#") && (heading.contains("[]") || heading.contains("[*]")));
    }

    static Optional<Header> of(Row row) {
        int kind = find(row, "kind");
        int caseId = kind < 0 ? -1 : find(row, "caseid");
        return caseId < 0 ? Optional.empty() : Optional.of(new Header(row.cells(), caseId, kind));
    }

    /** A heading without its letter case, spaces, hyphens and underscores. */
    static String key(Cell heading) {
        return squeezed(heading.text()).toLowerCase(Locale.ROOT);
    }

    static String squeezed(String text) {
        return GAPS.matcher(text).replaceAll("");
    }

    /** Takes the row under the header as the columns' units, if it names no case and holds no number. */
    boolean takeUnits(Row row) {
        boolean unitsOnly = row.damage() == null
                && row.cell(caseId).blank()
                && row.cell(kind).blank()
                && row.cells().stream()
                        .allMatch(cell -> cell.type() == Cell.Type.TEXT
                                && UNIT.matcher(cell.text()).matches());
        if (unitsOnly) {
            units = row.cells().stream()
                    .map(cell -> Dimension.respelt(cell.text().replaceAll("^[-–—]$|^\\[|]$", "")))
                    .toList();
            columnsByKind.clear();
        }
        return unitsOnly;
    }

    boolean sameAs(Header other) {
        return headings.equals(other.headings);
    }

    int width() {
        return headings.size();
    }

    String heading(int index) {
        return index < headings.size() ? headings.get(index).text() : "";
    }

    int caseIdColumn() {
        return caseId;
    }

    int kindColumn() {
        return kind;
    }

    /** Whether some list comes one item a row, so that a case may run over several rows. */
    boolean itemRows() {
        return itemRows;
    }

    Column column(int index, KindDescription described) {
        if (index >= Grid.MAX_COLUMNS) {
            return new Column.Unknown(
                    "Only " + Grid.MAX_COLUMNS + " columns are read. Give long lists one item a row.");
        } else if (index >= headings.size()) {
            return Column.of(Cell.BLANK, "", described);
        } else if (index != caseId
                && index != kind
                && (named(headings.get(index), "caseid") || named(headings.get(index), "kind"))) {
            return new Column.Unknown(
                    "The header has this column twice. Put tables under each other, not side by side.");
        }
        return columnsByKind
                .computeIfAbsent(
                        described.name(),
                        name -> IntStream.range(0, Math.min(width(), Grid.MAX_COLUMNS))
                                .mapToObj(i ->
                                        Column.of(headings.get(i), i < units.size() ? units.get(i) : "", described))
                                .toList())
                .get(index);
    }

    private static int find(Row row, String key) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (named(row.cell(i), key)) {
                return i;
            }
        }
        return -1;
    }

    /** Every cell of every row is tried, so the first letter is looked at before any text is built. */
    private static boolean named(Cell cell, String key) {
        return cell.text().regionMatches(true, 0, key, 0, 2) && key(cell).equals(key);
    }
}
