package org.trassa.cli.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;

/** A text file of cells. Each record is parsed by itself, so a lost quote spoils one row and not all that follow. */
record CsvGrid(Path file, Charset charset, char separator) implements Grid {
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|');
    private static final int LONGEST_LINE = 1_000_000;

    /** The most lines that one row may span through line breaks in quoted cells. */
    private static final int MOST_LINES = 20;

    /** The separator is the one that makes a header of some line. */
    static CsvGrid open(Path file) throws IOException {
        Charset charset = TextEncoding.of(file);
        try (Lines lines = new Lines(file, charset)) {
            for (String line = lines.peek(0); line != null; line = lines.peek(0)) {
                for (char separator : SEPARATORS) {
                    if (Header.of(new Row(0, roughly(line, separator), null)).isPresent()) {
                        return new CsvGrid(file, charset, separator);
                    }
                }
                lines.drop(1);
            }
        }
        return new CsvGrid(file, charset, ',');
    }

    @Override
    public String place() {
        return file.toString();
    }

    @Override
    public void rows(Consumer<Row> rows) throws IOException {
        CsvReader.CsvReaderBuilder parser = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
        try (Lines lines = new Lines(file, charset)) {
            for (long number = 1; lines.peek(0) != null; number++) {
                rows.accept(next(lines, number, parser));
            }
        }
    }

    private Row next(Lines lines, long number, CsvReader.CsvReaderBuilder parser) throws IOException {
        String first = String.valueOf(lines.peek(0));
        if (first.indexOf('"') < 0) {
            lines.drop(1);
            return new Row(number, roughly(first, separator), null);
        }
        StringBuilder record = new StringBuilder();
        for (int count = 0;
                count < MOST_LINES && record.length() < LONGEST_LINE && lines.peek(count) != null;
                count++) {
            record.append(count == 0 ? "" : "\n").append(lines.peek(count));
            List<String> fields = fields(record.toString(), parser);
            if (fields != null) {
                lines.drop(count + 1);
                return new Row(number, fields.stream().map(CsvGrid::cell).toList(), null);
            }
        }
        lines.drop(1);
        return new Row(
                number,
                roughly(first, separator),
                "The row's quotes do not pair up. Close the quote, and double any quote within a cell.");
    }

    private static @Nullable List<String> fields(String record, CsvReader.CsvReaderBuilder parser) {
        try {
            return parser.ofSingleCsvRecord(record).getFields();
        } catch (CsvParseException unpaired) {
            return null;
        }
    }

    /** Spreadsheets keep the zeros of 007 by writing ="007". */
    private static Cell cell(String field) {
        boolean wrapped = field.length() > 2 && field.startsWith("=\"") && field.indexOf('"', 2) == field.length() - 1;
        return Cell.text(wrapped ? field.substring(2, field.length() - 1) : field);
    }

    /** Splits at every separator and drops quotes, which is exact for a line that has none. */
    private static List<Cell> roughly(String line, char separator) {
        List<Cell> cells = new ArrayList<>();
        for (String field :
                line.replace("\"", "").split(separator == '|' ? Pattern.quote("|") : String.valueOf(separator), -1)) {
            cells.add(Cell.text(field));
        }
        return cells;
    }

    /** Lines of bounded length, with a look ahead. */
    private static final class Lines implements Closeable {
        private final Reader in;
        private final char[] buffer = new char[8192];
        private final List<String> ahead = new ArrayList<>();
        private int position;
        private int limit;
        private char previous;

        Lines(Path file, Charset charset) throws IOException {
            in = new InputStreamReader(Files.newInputStream(file), charset);
        }

        @Nullable
        String peek(int index) throws IOException {
            while (ahead.size() <= index) {
                String line = read();
                if (line == null) {
                    return null;
                }
                ahead.add(line);
            }
            return ahead.get(index);
        }

        void drop(int count) {
            ahead.subList(0, count).clear();
        }

        private @Nullable String read() throws IOException {
            StringBuilder line = new StringBuilder();
            while (line.length() <= LONGEST_LINE) {
                if (position >= limit) {
                    position = 0;
                    limit = in.read(buffer);
                    if (limit < 0) {
                        return line.isEmpty() ? null : line.toString();
                    }
                }
                char c = buffer[position++];
                boolean afterReturn = previous == '\r';
                previous = c;
                if (c == '\r' || (c == '\n' && !afterReturn)) {
                    return line.toString();
                } else if (c != '\n' && c != '\uFEFF') {
                    line.append(c);
                }
            }
            throw new UnusableFile(
                    FaultCode.TOO_LARGE,
                    "A line is longer than " + LONGEST_LINE + " characters. Save the file as CSV, one case a row.");
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
