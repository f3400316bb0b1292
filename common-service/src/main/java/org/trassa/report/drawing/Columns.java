package org.trassa.report.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.SheetTable;
import org.trassa.model.text.Localized;
import org.trassa.report.text.Wording;

/** A table read by the names of its columns. */
record Columns(SheetTable table, Wording wording) {
    int rows() {
        return table.rows().size();
    }

    SheetTable.Column column(String name) {
        return table.columns().get(index(name));
    }

    /** The column's title with its unit. */
    String heading(String name) {
        return wording.measured(column(name).title(), column(name).unit());
    }

    /** The words in a cell, or null if it holds a number. */
    @Nullable
    Localized label(int row, String name) {
        return table.rows().get(row).wordsAt(index(name));
    }

    /** The number in a cell, or NaN if it holds none. */
    double number(int row, String name) {
        return table.rows().get(row).numberAt(index(name));
    }

    /** All the numbers in these columns. */
    DoubleStream numbers(List<String> names) {
        return names.stream()
                .flatMapToDouble(name -> IntStream.range(0, rows()).mapToDouble(row -> number(row, name)))
                .filter(Double::isFinite);
    }

    /** The words in a cell, or its number with the unit. */
    String words(int row, String name) {
        Localized words = label(row, name);
        return words == null ? wording.quantity(number(row, name), column(name).unit()) : wording.plain(words);
    }

    private int index(String name) {
        for (int i = 0; i < table.columns().size(); i++) {
            if (table.columns().get(i).name().equals(name)) {
                return i;
            }
        }
        throw new IllegalArgumentException("A drawing names the column " + name + ", which its table lacks");
    }
}
