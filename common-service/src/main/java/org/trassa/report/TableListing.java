package org.trassa.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.report.drawing.Drawings;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Prints a result's tables, and the drawings made from them. */
final class TableListing {
    static final int MAX_DRAWINGS = 60;

    /** A plotted curve of more points than this is printed at intervals. */
    static final int LONGEST_CURVE = 60;

    /** The sketch of a ground with no more parts than this has room to name them all. */
    private static final int LONGEST_SKETCH = 24;

    private TableListing() {}

    static void drawings(Collection<SheetTable> tables, Outline outline) {
        Wording wording = outline.wording();
        List<Block.Figure> waiting = new ArrayList<>();
        int count = 0;
        for (SheetTable table : tables) {
            for (Drawing drawing : table.rows().isEmpty() ? List.<Drawing>of() : table.drawings()) {
                if (++count == 1) {
                    outline.section("drawings", "Drawings", "Схемы и эпюры");
                }
                if (count <= MAX_DRAWINGS) {
                    Picture picture = Drawings.of(drawing, table, wording);
                    if (waiting.size() == 2
                            || waiting.stream()
                                    .anyMatch(
                                            first -> first.picture().width() + picture.width() > Picture.FULL_WIDTH)) {
                        outline.add(new Block.Figures(List.copyOf(waiting)));
                        waiting.clear();
                    }
                    waiting.add(new Block.Figure(
                            picture,
                            wording.say(
                                    "Figure {}. {}",
                                    "Рисунок {} — {}",
                                    count,
                                    wording.under(table.part(), drawing.title()))));
                }
            }
        }
        if (!waiting.isEmpty()) {
            outline.add(new Block.Figures(waiting));
        }
        if (count > MAX_DRAWINGS) {
            outline.leftOut(Text.of(
                    "The first {} of {} drawings are printed.",
                    "Напечатаны первые рисунки: {} из {}.",
                    MAX_DRAWINGS,
                    count));
        }
    }

    static void tables(Collection<SheetTable> all, Outline outline) {
        List<SheetTable> tables = all.stream()
                .filter(table -> !table.rows().isEmpty() && !saidByItsSketch(table))
                .toList();
        if (!tables.isEmpty()) {
            outline.section("tables", "Tables", "Таблицы");
        }
        int printed = 0;
        while (printed < tables.size() && !outline.exhausted()) {
            write(tables.get(printed), ++printed, outline);
        }
        if (printed < tables.size()) {
            outline.leftOut(Text.of(
                    "{} of {} tables are printed. All are in the JSON result.",
                    "Напечатано таблиц: {} из {}. Все таблицы есть в JSON результата.",
                    printed,
                    tables.size()));
        }
    }

    private static boolean saidByItsSketch(SheetTable table) {
        return table.rows().size() <= LONGEST_SKETCH
                && table.drawings().stream().anyMatch(Drawing.Ground.class::isInstance);
    }

    private static void write(SheetTable table, int number, Outline outline) {
        Wording wording = outline.wording();
        BitSet chosen = new BitSet();
        chosen.set(0, table.rows().size());
        if (isLongCurve(table)) {
            chosen = thinned(table);
        }
        boolean numbered = numbersItsRows(table);
        List<Prose> titles = new ArrayList<>(numbered ? List.of() : List.of(wording.say("No.", "№")));
        table.columns().forEach(column -> titles.add(Prose.of(wording.measured(column.title(), column.unit()))));
        List<Grid.Row> rows = new ArrayList<>();
        double[] noise = noise(table);
        chosen.stream()
                .limit(outline.ration(chosen.cardinality(), titles.size()))
                .forEach(index -> {
                    List<Grid.Cell> cells = new ArrayList<>(
                            numbered ? List.of() : List.of(Grid.Cell.number(Integer.toString(index + 1))));
                    for (int column = 0; column < noise.length; column++) {
                        Localized words = table.rows().get(index).wordsAt(column);
                        double figure = figure(table, index, column);
                        cells.add(
                                words != null
                                        ? Grid.Cell.text(wording.say(words))
                                        : Grid.Cell.number(
                                                wording.number(Math.abs(figure) < noise[column] ? 0 : figure)));
                    }
                    rows.add(new Grid.Row("", cells));
                });
        outline.add(new Block.Caption(
                wording.say("Table {}. {}", "Таблица {} — {}", number, wording.under(table.part(), table.title()))));
        outline.table(titles, rows, 2);
        if (rows.size() < chosen.cardinality()) {
            outline.rowsLeftOut(rows.size(), table.rows().size());
        } else if (rows.size() < table.rows().size()) {
            outline.add(new Block.Remark(wording.say(
                    "{} of {} points are printed: at equal intervals, and at the extremes of each column. All are in the drawing and in the JSON result.",
                    "Напечатано точек: {} из {} — через равные интервалы и в экстремумах каждого столбца. Все точки есть на рисунке и в JSON результата.",
                    rows.size(),
                    table.rows().size())));
        }
    }

    private static boolean numbersItsRows(SheetTable table) {
        for (int row = 0; row < table.rows().size(); row++) {
            if (figure(table, row, 0) != row + 1) {
                return false;
            }
        }
        return table.columns().get(0).unit() == Unit.ONE;
    }

    /** For each column, the size below which a number is the rounding of a solver and is printed as 0. */
    private static double[] noise(SheetTable table) {
        double[] noise = new double[table.columns().size()];
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < noise.length; column++) {
                double size = Math.abs(figure(table, row, column)) * 1e-11;
                noise[column] = size > noise[column] ? size : noise[column];
            }
        }
        return noise;
    }

    /** Rows that say more than numbers, such as the verdict at each point of a study, are never thinned. */
    private static boolean isLongCurve(SheetTable table) {
        List<String> series = table.drawings().stream()
                .map(drawing ->
                        drawing instanceof Drawing.Curves curves && curves.series() != null ? curves.series() : "")
                .toList();
        return table.rows().size() > LONGEST_CURVE
                && table.drawings().stream()
                        .anyMatch(drawing -> drawing instanceof Drawing.Curves || drawing instanceof Drawing.Ring)
                && table.columns().stream().allMatch(column -> column.unit() != null || series.contains(column.name()));
    }

    private static BitSet thinned(SheetTable table) {
        int count = table.rows().size();
        int interval = (int) Math.ceil(1.5 * count / LONGEST_CURVE);
        BitSet chosen = new BitSet();
        for (int row = 0; row < count; row += interval) {
            chosen.set(row);
        }
        chosen.set(count - 1);
        for (int column = 0; column < table.columns().size(); column++) {
            int least = 0;
            int greatest = 0;
            for (int row = 0; row < count; row++) {
                double figure = figure(table, row, column);
                if (Double.isFinite(figure)) {
                    least = figure >= figure(table, least, column) ? least : row;
                    greatest = figure <= figure(table, greatest, column) ? greatest : row;
                }
            }
            chosen.set(least);
            chosen.set(greatest);
        }
        return chosen;
    }

    private static double figure(SheetTable table, int row, int column) {
        return table.rows().get(row).numberAt(column);
    }
}
