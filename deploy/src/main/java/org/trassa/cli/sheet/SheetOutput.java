package org.trassa.cli.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.trassa.local.LaunchException;
import org.trassa.model.text.Language;

/** Writes rows of texts, numbers and flags to a workbook or a CSV file as they come. Text never becomes a formula. */
interface SheetOutput extends Closeable {
    /** Starts a sheet with these rows fixed at its top. A CSV file holds the first sheet alone. */
    void sheet(String name, List<List<String>> heading) throws IOException;

    void row(List<JsonNode> cells) throws IOException;

    /** Offers these words in the cells of a column, where the format can. */
    default void offer(int column, List<String> words) {}

    /** Sets the widths of the first columns in characters, where the format can, before any row is written. */
    default void widths(List<Integer> widths) {}

    /** Whether the file is to be a workbook, and not CSV. */
    static boolean workbook(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".xlsx") && !name.endsWith(".csv")) {
            throw new LaunchException(file + " cannot be written. Give a name that ends in .xlsx or .csv.");
        }
        return name.endsWith(".xlsx");
    }

    static SheetOutput to(Path file, Language language) throws IOException {
        return workbook(file) ? new Xlsx(file, Worksheet.MAX_ROWS) : new Csv(file, language);
    }

    /** UTF-8 with a byte-order mark, which Excel needs; in Russian with semicolons and decimal commas. */
    final class Csv implements SheetOutput {
        private final CsvWriter out;
        private final char mark;
        private int sheets;

        Csv(Path file, Language language) throws IOException {
            Writer text = new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8);
            text.write('\uFEFF');
            mark = language == Language.RU ? ',' : '.';
            // Quotes keep a text whole in a program that splits at the other separator.
            out = CsvWriter.builder()
                    .fieldSeparator(language == Language.RU ? ';' : ',')
                    .quoteStrategy(new QuoteStrategy() {
                        @Override
                        public boolean quoteValue(int line, int field, String value) {
                            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
                        }
                    })
                    .build(text);
        }

        @Override
        public void sheet(String name, List<List<String>> heading) {
            if (++sheets == 1) {
                heading.forEach(
                        row -> out.writeRecord(row.stream().map(Csv::inert).toList()));
            }
        }

        @Override
        public void row(List<JsonNode> cells) {
            if (sheets == 1) {
                List<String> fields = new ArrayList<>(cells.size());
                for (JsonNode cell : cells) {
                    fields.add(cell.isNumber() ? number(cell.doubleValue()) : inert(cell.asText("")));
                }
                out.writeRecord(fields);
            }
        }

        @Override
        public void close() throws IOException {
            out.close();
        }

        private String number(double number) {
            return Cell.decimal(BigDecimal.valueOf(number)).replace('.', mark);
        }

        private static String inert(String text) {
            String start = text.stripLeading();
            return !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        }
    }

    /** Texts are stored in their cells, so that nothing accumulates in memory. A full sheet goes on in the next. */
    final class Xlsx implements SheetOutput {
        private static final int LONGEST_TEXT = 32_000;
        private static final int ROWS_IN_MEMORY = 500;
        private static final int OFFERED_ROWS = 1000;
        private static final int LONGEST_OFFER = 255;

        private final OutputStream out;
        private final Workbook workbook;
        private final int mostRows;
        private @Nullable Worksheet sheet;
        private String name = "";
        private List<List<String>> heading = List.of();
        private int part;
        private int row;

        Xlsx(Path file, int mostRows) throws IOException {
            this.out = new BufferedOutputStream(Files.newOutputStream(file));
            this.workbook = new Workbook(out, "Trassa", null);
            this.mostRows = mostRows;
        }

        @Override
        public void sheet(String newName, List<List<String>> newHeading) throws IOException {
            name = newName;
            heading = newHeading;
            part = 0;
            nextPart();
        }

        @Override
        public void row(List<JsonNode> cells) throws IOException {
            Worksheet current = sheet == null || row == mostRows ? nextPart() : sheet;
            for (int column = 0; column < cells.size(); column++) {
                JsonNode cell = cells.get(column);
                if (cell.isNumber()) {
                    current.value(row, column, cell.numberValue());
                } else if (cell.isBoolean()) {
                    current.value(row, column, cell.booleanValue());
                } else if (!cell.asText("").isEmpty()) {
                    current.inlineString(row, column, clipped(cell.asText()));
                }
            }
            if (++row % ROWS_IN_MEMORY == 0) {
                current.flush();
            }
        }

        @Override
        public void widths(List<Integer> widths) {
            for (int column = 0; column < widths.size() && sheet != null; column++) {
                sheet.width(column, widths.get(column));
            }
        }

        @Override
        public void offer(int column, List<String> words) {
            String list = String.join(",", words);
            if (sheet != null && list.length() < LONGEST_OFFER) {
                sheet.range(heading.size(), column, OFFERED_ROWS, column)
                        .validateWithListByFormula('"' + list + '"')
                        .showErrorMessage(false);
            }
        }

        @Override
        public void close() throws IOException {
            try (out) {
                workbook.finish();
            }
        }

        private Worksheet nextPart() throws IOException {
            if (sheet != null) {
                sheet.finish();
            }
            Worksheet next = workbook.newWorksheet(++part == 1 ? name : name + " " + part);
            for (row = 0; row < heading.size(); row++) {
                boolean names = row == heading.size() - 1;
                for (int column = 0; column < heading.get(row).size(); column++) {
                    String text = heading.get(row).get(column);
                    next.inlineString(row, column, clipped(text));
                    if (names) {
                        next.style(row, column).bold().fillColor("DDE6F0").set();
                        next.width(column, column < 2 ? 30 : Math.min(60, Math.max(16, text.length() + 3)));
                    } else {
                        next.style(row, column)
                                .italic()
                                .wrapText(true)
                                .verticalAlignment("top")
                                .set();
                    }
                }
            }
            next.freezePane(1, heading.size());
            sheet = next;
            return next;
        }

        private static String clipped(String text) {
            return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        }
    }
}
