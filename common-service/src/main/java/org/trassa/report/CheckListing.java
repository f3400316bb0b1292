package org.trassa.report;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trassa.calc.Entry;
import org.trassa.calc.Unit;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Canvas;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Pen;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Lists the checks, each with a bar for its utilization. */
final class CheckListing {
    private static final double BAR_LENGTH = 26;
    private static final double BAR_HEIGHT = 5;

    private CheckListing() {}

    /** Failed checks, then those that hold, each by falling utilization. */
    static List<Entry.Check> worstFirst(Collection<Entry.Check> checks) {
        return checks.stream()
                .sorted(Comparator.comparing(Entry.Check::passed).thenComparingDouble(check -> -check.utilization()))
                .toList();
    }

    static void write(Collection<Entry.Check> checks, Outline outline) {
        Wording wording = outline.wording();
        List<Prose> titles = outline.titles(
                Text.of("Check", "Проверка"),
                Text.of("Demand", "Требуется"),
                Text.of("Capacity", "Обеспечено"),
                Text.of("Utilization", "Коэфф. использования"),
                Text.of("Holds", "Выполнена"),
                Text.of("Clause", "Пункт норм"));
        Set<Entry.Check> printed =
                new HashSet<>(worstFirst(checks).subList(0, outline.ration(checks.size(), titles.size())));
        List<Grid.Row> rows = new ArrayList<>();
        PartBands bands = new PartBands(wording);
        for (Entry.Check check : checks) {
            if (printed.contains(check)) {
                bands.entering(check.part()).map(Grid.Row::band).ifPresent(rows::add);
                rows.add(row(check, wording));
            }
        }
        outline.table(titles, rows, 1);
        if (printed.size() < checks.size()) {
            outline.leftOut(Text.of(
                    "The worst {} of {} checks are printed. All are in the JSON result.",
                    "Напечатаны худшие проверки: {} из {}. Все проверки есть в JSON результата.",
                    printed.size(),
                    checks.size()));
        }
    }

    /** A utilization in figures and as a bar that is full at 1. */
    static Grid.Cell utilization(double utilization, boolean passed, Wording wording) {
        Canvas canvas = new Canvas();
        Rectangle2D whole = new Rectangle2D.Double(0.5, 0.5, BAR_LENGTH, BAR_HEIGHT);
        canvas.fill(
                new Rectangle2D.Double(0.5, 0.5, BAR_LENGTH * Math.min(utilization, 1), BAR_HEIGHT),
                passed ? Colour.GREEN : Colour.RED);
        canvas.stroke(whole, Pen.THIN);
        return new Grid.Cell(
                Prose.of(wording.utilization(utilization)),
                "number",
                canvas.picture(BAR_LENGTH + 1, BAR_HEIGHT + 1, ""),
                null);
    }

    private static Grid.Row row(Entry.Check check, Wording wording) {
        // A rule with no measure is written as 0 against 1, or 1 against 0.
        boolean measured = !(check.unit() == Unit.ONE
                && check.demand() + check.capacity() == 1
                && check.demand() * check.capacity() == 0);
        return new Grid.Row(
                check.passed() ? "" : "failed",
                List.of(
                        Grid.Cell.text(wording.say(check.title())),
                        Grid.Cell.number(measured ? wording.quantity(check.demand(), check.unit()) : "—"),
                        Grid.Cell.number(measured ? wording.quantity(check.capacity(), check.unit()) : "—"),
                        measured ? utilization(check.utilization(), check.passed(), wording) : Grid.Cell.number("—"),
                        check.passed()
                                ? Grid.Cell.styled(wording.say("yes", "да"), "passed")
                                : Grid.Cell.styled(wording.say("NO", "НЕТ"), "failed"),
                        Grid.Cell.text(wording.say(check.clause()))));
    }
}
