package org.trassa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trassa.report.picture.Face;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Prose;

/** A table whose columns fit across a page. */
record Grid(List<Column> columns, List<Row> rows) implements Block {
    private static final double CELL_SIZE = 8;
    private static final double HEAD_SIZE = 7.5;
    private static final double PADDING = 8;

    /** Covers the rounding of widths. */
    private static final double SLACK = 2;

    /** A longer word is broken. */
    private static final double WIDEST_WORD = 130;

    /** Running text gets at least this much. */
    private static final double NARROWEST_TEXT = 75;

    private static final double WIDEST_TEXT = 330;

    /** A heading, with the width of the column's text in points. */
    record Column(Prose title, String style, long width) {
        /** Its share of the page, padding included. */
        double percent() {
            return Math.floor(1000 * (width + PADDING) / Picture.FULL_WIDTH) / 10;
        }
    }

    /** A row; its style is a class of the style sheet. */
    record Row(String style, List<Cell> cells) {
        static Row of(Cell... cells) {
            return new Row("", List.of(cells));
        }

        /** A subheading across the table. */
        static Row band(Prose title) {
            return new Row("band", List.of(Cell.text(title)));
        }

        boolean spans() {
            return style.equals("band");
        }
    }

    /**
     * A cell; its style is a class of the style sheet.
     *
     * @param picture stands after the text
     * @param link where the text leads, relative to the page
     */
    record Cell(
            Prose text,
            String style,
            @Nullable Picture picture,
            @Nullable String link) {
        static Cell text(Prose text) {
            return styled(text, "");
        }

        static Cell number(String digits) {
            return styled(Prose.of(digits), "number");
        }

        static Cell styled(Prose text, String style) {
            return new Cell(text, style, null, null);
        }

        /** Words in a column of numbers line up with them. */
        Cell among(boolean numbers) {
            return numbers && style.isEmpty() ? new Cell(text, "right", picture, link) : this;
        }

        boolean numeric() {
            return style.equals("number");
        }
    }

    /** What a column cannot do without, and what it could use. */
    private record Need(double least, double most, boolean numeric) {}

    /** One table, or several if the columns are too many for a page; each then repeats the leading key columns. */
    static List<Grid> fitted(List<Prose> titles, List<Row> rows, int keys) {
        List<Need> needs = IntStream.range(0, titles.size())
                .mapToObj(i -> need(titles.get(i), rows, i))
                .toList();
        List<List<Integer>> groups = grouped(needs, keys, Picture.FULL_WIDTH);
        // The narrowest limit that needs no more tables shares the columns evenly among them.
        for (int limit = (int) Picture.FULL_WIDTH;
                groups.size() > 1 && grouped(needs, keys, limit).size() == groups.size() && limit > 200;
                limit -= 20) {
            groups = grouped(needs, keys, limit);
        }
        return groups.stream().map(group -> select(group, titles, needs, rows)).toList();
    }

    @Override
    public int weight() {
        return (rows.size() + 2) * columns.size();
    }

    int span() {
        return columns.size();
    }

    /** The table cut into runs of rows of at most this weight. */
    List<Grid> pieces(int weight) {
        int length = Math.max(1, weight / columns.size());
        List<Grid> pieces = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += length) {
            pieces.add(new Grid(columns, rows.subList(from, Math.min(rows.size(), from + length))));
        }
        return pieces;
    }

    private static List<List<Integer>> grouped(List<Need> needs, int keys, double limit) {
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> group = new ArrayList<>();
        for (int i = 0; i < needs.size(); i++) {
            double used = group.stream()
                    .mapToDouble(column -> needs.get(column).least())
                    .sum();
            if (group.size() > keys && used + needs.get(i).least() > limit) {
                groups.add(group);
                group = new ArrayList<>(group.subList(0, keys));
            }
            group.add(i);
        }
        groups.add(group);
        return groups;
    }

    private static Grid select(List<Integer> group, List<Prose> titles, List<Need> needs, List<Row> rows) {
        double least = group.stream().mapToDouble(i -> needs.get(i).least()).sum();
        double most = group.stream().mapToDouble(i -> needs.get(i).most()).sum();
        List<Column> columns = new ArrayList<>();
        for (int i : group) {
            Need need = needs.get(i);
            double width = most <= Picture.FULL_WIDTH || least >= Picture.FULL_WIDTH
                    ? Picture.FULL_WIDTH * (most <= Picture.FULL_WIDTH ? need.most() / most : need.least() / least)
                    : need.least() + (need.most() - need.least()) * (Picture.FULL_WIDTH - least) / (most - least);
            columns.add(new Column(titles.get(i), need.numeric() ? "number" : "", (long) (width - PADDING)));
        }
        return new Grid(
                columns,
                rows.stream()
                        .map(row -> row.spans()
                                ? row
                                : new Row(
                                        row.style(),
                                        group.stream()
                                                .map(i -> row.cells()
                                                        .get(i)
                                                        .among(needs.get(i).numeric()))
                                                .toList()))
                        .toList());
    }

    private static Need need(Prose title, List<Row> rows, int column) {
        double heading = title.width(Face.BOLD, HEAD_SIZE);
        // No heading is squeezed into more than about five lines.
        double least = Math.max(widestWord(title, Face.BOLD, HEAD_SIZE), Math.min(heading / 4, WIDEST_WORD));
        double most = Math.min(heading, NARROWEST_TEXT);
        boolean numeric = false;
        for (Row row : rows) {
            if (!row.spans()) {
                Cell cell = row.cells().get(column);
                Face face = cell.style().isEmpty() && row.style().isEmpty() ? Face.TEXT : Face.BOLD;
                double whole = cell.text().width(face, CELL_SIZE)
                        + (cell.picture() == null ? 0 : cell.picture().width() + 4);
                least = Math.max(
                        least,
                        cell.numeric()
                                ? whole
                                : Math.max(widestWord(cell.text(), face, CELL_SIZE), Math.min(whole, NARROWEST_TEXT)));
                most = Math.max(most, Math.min(whole, WIDEST_TEXT));
                numeric |= cell.numeric();
            }
        }
        return new Need(least + PADDING + SLACK, Math.max(least, most) + PADDING + SLACK, numeric);
    }

    private static double widestWord(Prose text, Face face, double size) {
        double widest = 0;
        for (String word : text.plain().split(" ", -1)) {
            widest = Math.max(widest, face.width(word, size));
        }
        return Math.min(widest, WIDEST_WORD);
    }
}
