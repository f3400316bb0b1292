package org.trassa.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** A table on a worksheet: first its columns, then its rows, and any drawings to be made from it. */
public final class SheetTable {
    /** A column; one of words has no unit. */
    public record Column(
            String name, Localized title, @Nullable Unit unit) {}

    private static final Localized BLANK = Text.verbatim("");

    private final @Nullable Localized part;
    private final Localized title;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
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
        Row row = new Row(columns.size());
        rows.add(row);
        return row.numbers(numbers);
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

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public List<Drawing> drawings() {
        return Collections.unmodifiableList(drawings);
    }

    /** A row, filled from left to right. Each cell holds a number or words. */
    public static final class Row {
        private double[] numbers;
        private @Nullable Localized[] words;
        private int size;

        private Row(int width) {
            numbers = new double[width];
            words = new Localized[width];
        }

        public Row numbers(double... numbers) {
            for (double number : numbers) {
                if (!Double.isFinite(number)) {
                    throw new ArithmeticException("Cell " + (size + 1) + " of a table row is " + number);
                }
                add(number + 0.0);
            }
            return this;
        }

        /** Words go on the wire as {@link Localized#onWire} gives them. */
        public Row words(Localized text) {
            add(Double.NaN);
            words[size - 1] = text;
            return this;
        }

        public Row blank() {
            return words(BLANK);
        }

        public int size() {
            return size;
        }

        /** NaN if the cell holds words. */
        public double numberAt(int column) {
            return numbers[Objects.checkIndex(column, size)];
        }

        /** Null if the cell holds a number. */
        public @Nullable Localized wordsAt(int column) {
            return words[Objects.checkIndex(column, size)];
        }

        private void add(double number) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, size + 1);
                words = Arrays.copyOf(words, size + 1);
            }
            numbers[size++] = number;
        }
    }
}
