package org.trassa.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Table;
import org.trassa.model.input.Choice;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** A table on a worksheet: first its columns, then its rows, and any drawings to be made from it. */
public final class SheetTable {
    /** A column; one of words has no unit. */
    public record Column(
            String name, Localized title, @Nullable Unit unit) {}

    /** A cell as it goes on the wire and, if it is words, as a report shows it. */
    public record Cell(Table.Cell wire, @Nullable Localized words) {}

    private static final Cell BLANK = new Cell(new Table.Word(""), Text.verbatim(""));

    private final @Nullable Localized part;
    private final Localized title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<Drawing> drawings = new ArrayList<>();

    SheetTable(@Nullable Localized part, Localized title) {
        this.part = part;
        this.title = title;
    }

    public SheetTable column(String name, String english, String russian, Unit unit) {
        return column(name, Text.of(english, russian), unit);
    }

    public SheetTable column(String name, Localized heading, Unit unit) {
        columns.add(new Column(name, heading, unit));
        return this;
    }

    public SheetTable wordColumn(String name, String english, String russian) {
        columns.add(new Column(name, Text.of(english, russian), null));
        return this;
    }

    public SheetTable drawn(Drawing drawing) {
        drawings.add(drawing);
        return this;
    }

    /** Adds a row that starts with these numbers; further cells are added to the row returned. */
    public Row row(double... numbers) {
        List<Cell> cells = new ArrayList<>(columns.size());
        rows.add(cells);
        return new Row(cells).numbers(numbers);
    }

    public @Nullable Localized part() {
        return part;
    }

    public Localized title() {
        return title;
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    public List<List<Cell>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public List<Drawing> drawings() {
        return Collections.unmodifiableList(drawings);
    }

    /** A row that is being filled from left to right. */
    public static final class Row {
        private final List<Cell> cells;

        private Row(List<Cell> cells) {
            this.cells = cells;
        }

        public Row numbers(double... numbers) {
            for (double number : numbers) {
                if (!Double.isFinite(number)) {
                    throw new ArithmeticException("Cell " + (cells.size() + 1) + " of a table row is " + number);
                }
                cells.add(new Cell(new Table.Figure(number + 0.0), null));
            }
            return this;
        }

        /** A {@link Choice} goes on the wire as its fixed word, other text in English. */
        public Row words(Localized words) {
            cells.add(new Cell(
                    new Table.Word(words instanceof Choice choice ? choice.word() : words.in(Language.EN)), words));
            return this;
        }

        public Row blank() {
            cells.add(BLANK);
            return this;
        }
    }
}
