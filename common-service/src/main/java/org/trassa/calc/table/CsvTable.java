package org.trassa.calc.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.trassa.model.Resources;

/** A table's figures, from a CSV resource with a header line. Lines that start with # cite the source. */
public record CsvTable(List<Row> rows) {
    /** Loads the resource that lies in the package of the given class. */
    public static CsvTable load(Class<?> neighbour, String name) {
        return new CsvTable(
                CsvReader.builder()
                        .commentStrategy(CommentStrategy.SKIP)
                        .ofNamedCsvRecord(Resources.text(neighbour, name))
                        .stream()
                        .map(Row::new)
                        .toList());
    }

    public double[] numbers(String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** The rows whose cell in the column is this text. */
    public CsvTable where(String column, String text) {
        return new CsvTable(
                rows.stream().filter(row -> row.text(column).equals(text)).toList());
    }

    /** One line of the table. */
    public static final class Row {
        private final NamedCsvRecord cells;

        private Row(NamedCsvRecord cells) {
            this.cells = cells;
        }

        public String text(String column) {
            return cells.getField(column);
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }
    }
}
