package org.trassa.cli.sheet;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repeats a merged cell's value in each cell that it covers. A workbook stores it in the first alone, and the other
 * rows would lose an input that the engineer sees beside them.
 */
final class MergedCells {
    /** Rows count from 1 and columns from 0. */
    record Range(int top, int left, int bottom, int right) {
        private static final Pattern WRITTEN = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

        static Optional<Range> parse(String written) {
            Matcher parts = WRITTEN.matcher(written);
            return parts.matches()
                    ? Optional.of(new Range(
                            Integer.parseInt(parts.group(2)),
                            column(parts.group(1)),
                            Integer.parseInt(parts.group(4)),
                            column(parts.group(3))))
                    : Optional.empty();
        }

        private static int column(String letters) {
            return letters.chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1) - 1;
        }
    }

    private record Cover(Cell cell, int bottom) {}

    private final Deque<Range> coming;
    private final Map<Integer, Cover> byColumn = new TreeMap<>();

    MergedCells(List<Range> ranges) {
        coming = new ArrayDeque<>(
                ranges.stream().sorted(Comparator.comparingInt(Range::top)).toList());
    }

    /** Fills in a row that has something of its own. Rows come in order. */
    void fill(int row, List<Cell> cells) {
        while (!coming.isEmpty() && coming.getFirst().top() <= row) {
            Range range = coming.removeFirst();
            if (range.top() == row
                    && range.left() < cells.size()
                    && !cells.get(range.left()).blank()) {
                Cover cover = new Cover(cells.get(range.left()), range.bottom());
                for (int column = range.left(); column <= Math.min(range.right(), Grid.MAX_COLUMNS); column++) {
                    byColumn.put(column, cover);
                }
            }
        }
        byColumn.values().removeIf(cover -> cover.bottom() < row);
        byColumn.forEach((column, cover) -> {
            while (cells.size() <= column) {
                cells.add(Cell.BLANK);
            }
            cells.set(column, cover.cell());
        });
    }
}
