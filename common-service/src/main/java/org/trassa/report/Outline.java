package org.trassa.report;

import java.util.ArrayList;
import java.util.List;
import org.trassa.model.text.Text;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** The numbered sections of a report as they are written. It rations table cells, which bounds a report's size. */
final class Outline {
    static final int MAX_ROWS = 3000;
    static final int MAX_CELLS = 100_000;

    /** What a table's caption and heading cost beside its rows. */
    private static final int CELLS_A_TABLE = 20;

    private final Wording wording;
    private final List<Block> blocks = new ArrayList<>();
    private int sections;
    private int cellsLeft = MAX_CELLS;
    private boolean abridged;

    Outline(Wording wording) {
        this.wording = wording;
    }

    Wording wording() {
        return wording;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Whether anything was left out for lack of room. */
    boolean abridged() {
        return abridged;
    }

    /** Starts a section and returns its number. */
    int section(String id, String english, String russian) {
        blocks.add(new Block.Heading(id, ++sections, wording.say(english, russian)));
        return sections;
    }

    void add(Block block) {
        blocks.add(block);
    }

    /** Adds a table. If it must be split across, each part repeats this many leading columns. */
    void table(List<Prose> titles, List<Grid.Row> rows, int keyColumns) {
        if (!rows.isEmpty()) {
            blocks.addAll(Grid.fitted(titles, rows, keyColumns));
        }
    }

    List<Prose> titles(Text... titles) {
        return List.of(titles).stream().map(wording::say).toList();
    }

    /** How many of these rows may be printed. */
    int ration(int rows, int columns) {
        int granted = Math.min(Math.min(rows, MAX_ROWS), Math.max(0, cellsLeft) / columns);
        cellsLeft -= granted * columns + CELLS_A_TABLE;
        return granted;
    }

    boolean exhausted() {
        return cellsLeft <= 0;
    }

    /** Says that only so many rows are printed, if that is not all of them. */
    void rowsLeftOut(int printed, int all) {
        if (printed < all) {
            leftOut(Text.of(
                    "{} of {} rows are printed. All are in the JSON of the case and its result.",
                    "Напечатано строк: {} из {}. Все строки есть в JSON задания и результата.",
                    printed,
                    all));
        }
    }

    void leftOut(Text what) {
        abridged = true;
        blocks.add(new Block.Remark(wording.say(what)));
    }
}
