package org.trassa.ballast.route;

import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.MONEY;
import static org.trassa.calc.Unit.ONE;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.text.Language;
import org.trassa.model.text.Text;

/** The tables with a row for each section. They are kept narrow, so that 2,000 sections fit into one result. */
final class RouteTables {
    /** What stands in the layout in place of a method. */
    enum Unballasted implements Choice {
        @Label(en = "Needs no ballast", ru = "Балластировка не нужна")
        NOT_NEEDED,
        @Label(en = "No method works", ru = "Ни один способ не подходит")
        NO_METHOD
    }

    private static final Text SECTION = Text.of("Section", "Участок");
    private static final Text SPACING = Text.of("Spacing", "Шаг");
    private static final Text UNITS = Text.of("Units", "Число устройств");
    private static final Text AXIS_DEPTH = Text.of("Depth of the axis", "Глубина оси");

    private RouteTables() {}

    static void layout(List<Candidates> sections, Map<Integer, Design> chosen, Worksheet sheet) {
        SheetTable table = sheet.table("layout", "Layout", "Схема балластировки")
                .column("section", SECTION, ONE)
                .column("from", "From", "Начало", M)
                .column("to", "To", "Конец", M)
                .column("holdDown", "Required hold-down", "Требуемая пригрузка", KN_PER_M)
                .wordColumn("method", "Method", "Способ")
                .column("units", UNITS, ONE)
                .column("groupSize", "In a group", "В группе", ONE)
                .column("spacing", SPACING, M)
                .column("axisDepth", AXIS_DEPTH, M)
                .column("cost", "Cost", "Стоимость", MONEY)
                .drawn(new Drawing.Strip(
                        Text.of("Methods along the route", "Способы балластировки по трассе"), "from", "to", "method"));
        for (Candidates candidates : sections) {
            Site site = candidates.site();
            SheetTable.Row row = table.row(
                    site.number(),
                    site.section().from().metres(),
                    site.section().to().metres(),
                    site.holdDown());
            Design design = chosen.get(site.number());
            if (design == null) {
                row.words(site.needsBallast() ? Unballasted.NO_METHOD : Unballasted.NOT_NEEDED)
                        .blank()
                        .blank()
                        .blank()
                        .numbers(site.section().axisDepth().metres())
                        .blank();
                continue;
            }
            row.words(design.method());
            Design.Placing placing = design.placing();
            if (placing == null) {
                row.blank().blank().blank();
            } else {
                row.numbers(placing.units(), placing.groupSize(), placing.spacing());
            }
            row.numbers(design.axisDepth(), cost(design));
        }
    }

    /** Each method's cost on each section or the rule that excludes it, and a legend of those rules. */
    static void options(List<Candidates> sections, List<Method> methods, Worksheet sheet) {
        SheetTable table = sheet.table(
                        "options",
                        "Cost of each method, or the clause that excludes it",
                        "Стоимость каждого способа или исключающий его пункт")
                .column("section", SECTION, ONE);
        methods.forEach(method -> table.column(method.field(), method, MONEY));
        Set<Exclusion> met = EnumSet.noneOf(Exclusion.class);
        for (Candidates candidates : sections) {
            if (candidates.options().isEmpty()) {
                continue;
            }
            SheetTable.Row row = table.row(candidates.site().number());
            for (Option option : candidates.options()) {
                if (option instanceof Design design) {
                    row.numbers(cost(design));
                } else if (option instanceof Exclusion exclusion) {
                    row.words(exclusion);
                    met.add(exclusion);
                }
            }
        }
        SheetTable legend = sheet.table("exclusions", "Reasons for exclusion", "Причины исключения")
                .wordColumn("code", "Code", "Обозначение")
                .wordColumn("clause", "Clause", "Пункт")
                .wordColumn("reason", "Reason", "Причина");
        met.forEach(exclusion ->
                legend.row().words(exclusion).words(exclusion.clause()).words(exclusion.reason()));
    }

    /** A table for each method that works anywhere, with its design on every section where it does. */
    static void designs(List<Candidates> sections, List<Method> methods, Worksheet sheet) {
        for (int i = 0; i < methods.size(); i++) {
            SheetTable table = null;
            for (Candidates candidates : sections) {
                if (!candidates.options().isEmpty() && candidates.options().get(i) instanceof Design design) {
                    table = table == null ? start(methods.get(i), sheet) : table;
                    describe(design, table.row(candidates.site().number()));
                }
            }
        }
    }

    private static SheetTable start(Method method, Worksheet sheet) {
        Text title = Text.of("Design on each section: {}", "Решение на каждом участке: {}", method);
        SheetTable table = sheet.table(method.field(), title.english(), title.in(Language.RU))
                .column("section", SECTION, ONE);
        if (method.soilCover()) {
            return table.column("axisDepth", AXIS_DEPTH, M);
        }
        table.column("units", UNITS, ONE).column("spacing", SPACING, M);
        return method.grouped() ? table.column("groupSize", "In a group", "В группе", ONE) : table;
    }

    private static void describe(Design design, SheetTable.Row row) {
        Design.Placing placing = design.placing();
        if (placing == null) {
            row.numbers(design.axisDepth());
            return;
        }
        row.numbers(placing.units(), placing.spacing());
        if (design.method().grouped()) {
            row.numbers(placing.groupSize());
        }
    }

    /** To a hundredth; the choice and the totals use the unrounded cost. */
    private static double cost(Design design) {
        return Math.rint(design.cost() * 100) / 100;
    }
}
