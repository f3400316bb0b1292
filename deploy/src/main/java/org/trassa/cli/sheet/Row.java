package org.trassa.cli.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file.
 *
 * @param number from 1, as a spreadsheet shows it
 * @param damage why its cells cannot be trusted, if they cannot
 */
record Row(long number, List<Cell> cells, @Nullable String damage) {
    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    /** How many different things the row says; a merged cell counts once. */
    long filled() {
        return cells.stream().filter(cell -> !cell.blank()).distinct().limit(3).count();
    }
}
