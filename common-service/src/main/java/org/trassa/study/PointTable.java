package org.trassa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trassa.calc.Drawing;
import org.trassa.calc.Entry;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.Fault;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** The table "study": every point that was tried, whatever came of it, and the plots of its columns. */
record PointTable(Experiment experiment, List<Point> points, List<Output> outputs) {
    /** Utilization is plotted no higher, or one hopeless point would flatten the rest of the curve. */
    private static final double HIGHEST_PLOTTED = 5;

    private static final int LONGEST_REMARK = 300;
    private static final Text UTILIZATION = Text.of("Utilization", "Коэффициент использования");

    void write(Worksheet sheet, String english, String russian) {
        List<Output> columns = new ArrayList<>(outputs);
        List<Output> plotted = new ArrayList<>(outputs);
        Output utilization = new Output(
                "utilization", UTILIZATION, Unit.ONE, point -> point.governing().map(Entry.Check::utilization));
        columns.add(utilization);
        Optional<Double> highest = points.stream()
                .map(utilization.number())
                .flatMap(Optional::stream)
                .max(Double::compare);
        if (highest.isPresent() && highest.get() > HIGHEST_PLOTTED) {
            columns.add(new Output(
                    "plottedUtilization",
                    Text.of("Utilization, cut off at {}", "Коэффициент использования, не выше {}", HIGHEST_PLOTTED),
                    Unit.ONE,
                    point -> utilization.number().apply(point).map(number -> Math.min(number, HIGHEST_PLOTTED))));
        }
        if (highest.isPresent()) {
            plotted.add(0, columns.get(columns.size() - 1));
        }

        SheetTable table = sheet.table("study", english, russian).column("point", "Point", "Точка", Unit.ONE);
        experiment.variables().forEach(variable -> variable.addColumn(table));
        columns.forEach(column -> table.column(column.column(), column.title(), column.unit()));
        table.wordColumn("status", "Status", "Итог")
                .wordColumn("governing", "Governing check or fault", "Определяющая проверка или ошибка");
        for (Point point : points) {
            SheetTable.Row row = table.row(table.rows().size() + 1);
            for (int i = 0; i < point.choice().size(); i++) {
                experiment.variables().get(i).addCell(row, point.choice().get(i));
            }
            columns.forEach(column -> column.number().apply(point).ifPresentOrElse(row::numbers, row::blank));
            row.words(point.status()).words(remark(point));
        }
        plotted.forEach(output -> table.drawn(plot(output)));
    }

    /** Against the first input that is a number, with a curve for each value of the other. */
    private Drawing plot(Output output) {
        List<Candidates> variables = new ArrayList<>(experiment.variables());
        Optional<Candidates> across =
                variables.stream().filter(variable -> variable.unit() != null).findFirst();
        variables.remove(across.orElse(variables.get(0)));
        return new Drawing.Curves(
                output.title(),
                across.map(Candidates::columnName).orElse("point"),
                List.of(output.column()),
                variables.isEmpty() ? null : variables.get(0).columnName(),
                false);
    }

    /** A check's id in English, where it goes on the wire, and its title in Russian. */
    static Localized name(Entry.Check check) {
        return language -> language == Language.RU
                ? Output.titled(check.part(), check.title()).in(language)
                : check.id();
    }

    static Localized remark(Point point) {
        if (point.faults().isEmpty()) {
            return point.governing().map(PointTable::name).orElse(Text.of("no checks", "проверок нет"));
        }
        Fault fault = point.faults().get(0);
        String message = fault.message();
        String shown = message.length() > LONGEST_REMARK ? message.substring(0, LONGEST_REMARK) + "…" : message;
        return Text.of("{}: {}", "{}: {}", fault.path(), shown);
    }
}
