package org.trassa.cli.sheet;

import java.io.IOException;

/** Settles whether 1,420 and 1.420 are decimals, by how the sheet writes its other numbers. */
final class DecimalMarks {
    private final Grid grid;
    private boolean counted;
    private long commas;
    private long points;

    DecimalMarks(Grid grid) {
        this.grid = grid;
    }

    /** The first call reads the sheet through once more. */
    boolean decimal(char mark) {
        if (!counted) {
            counted = true;
            try {
                grid.rows(row -> row.cells().forEach(this::count));
            } catch (IOException damage) {
                // The reading of the cases meets the same damage, and reports it there.
            }
        }
        if (mark == '.') {
            return points >= commas;
        }
        return commas > points || (points == 0 && grid.separator() == ';');
    }

    private void count(Cell cell) {
        if (cell.type() == Cell.Type.TEXT) {
            WrittenNumber.parse(cell.text())
                    .filter(number -> !number.doubtful())
                    .ifPresent(number -> {
                        commas += number.mark() == ',' ? 1 : 0;
                        points += number.mark() == '.' ? 1 : 0;
                    });
        }
    }
}
