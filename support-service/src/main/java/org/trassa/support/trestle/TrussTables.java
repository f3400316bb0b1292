package org.trassa.support.trestle;

import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Text;
import org.trassa.support.frame.Member;

/** The bar forces as tables: each span's extremes, and every bar of as many spans as a reader can take in. */
final class TrussTables {
    private static final int MOST_BARS = 400;

    private TrussTables() {}

    static void write(List<TrussForces.BarForces> bars, BlockPlan plan, Worksheet sheet) {
        SheetTable spans = sheet.table(
                        "trussEnvelope",
                        "Extreme forces in each span, tension positive",
                        "Экстремальные усилия по пролётам, растяжение — плюс")
                .column("span", "Span", "Пролёт", ONE)
                .wordColumn("bars", "Bars", "Стержни")
                .column("least", "Least", "Наименьшее", KN)
                .column("greatest", "Greatest", "Наибольшее", KN);
        Map<Integer, Map<ParallelTruss.Role, List<TrussForces.BarForces>>> groups = bars.stream()
                .collect(Collectors.groupingBy(
                        TrussForces.BarForces::span,
                        TreeMap::new,
                        Collectors.groupingBy(bar -> bar.bar().role(), TreeMap::new, Collectors.toList())));
        groups.forEach((span, roles) -> roles.forEach((role, group) -> spans.row(span + 1)
                .words(role)
                .numbers(
                        group.stream()
                                .mapToDouble(bar -> bar.pressed().least())
                                .min()
                                .orElseThrow(),
                        group.stream()
                                .mapToDouble(bar -> bar.pulled().greatest())
                                .max()
                                .orElseThrow())));
        int middle = plan.spanAt(plan.fixedAt());
        boolean whole = bars.size() <= MOST_BARS;
        SheetTable table = (whole
                        ? sheet.table(
                                "trussBars",
                                "Forces in the bars of a truss, tension positive",
                                "Усилия в стержнях фермы, растяжение — плюс")
                        : sheet.table(
                                "trussBars",
                                "Forces in the bars of the span at the pipes' fixed point, tension positive",
                                "Усилия в стержнях пролёта у неподвижного закрепления, растяжение — плюс"))
                .wordColumn("bar", "Bar", "Стержень")
                .column("x1", "From", "Начало", M)
                .column("y1", "At height", "Отметка начала", M)
                .column("x2", "To", "Конец", M)
                .column("y2", "At height", "Отметка конца", M)
                .column("vertical", "Vertical loads", "От вертикальной нагрузки", KN)
                .column("wind", "Wind and branches, ±", "От ветра и ответвлений, ±", KN)
                .column("friction", "Friction, ±", "От трения, ±", KN)
                .column("process", "Process load, ±", "От технологической нагрузки, ±", KN)
                .column("least", "Least", "Наименьшее", KN)
                .column("greatest", "Greatest", "Наибольшее", KN)
                .drawn(new Drawing.Truss(
                        Text.of("Forces from vertical loads", "Усилия от вертикальной нагрузки"), "vertical"));
        for (TrussForces.BarForces bar : bars) {
            if (whole || bar.span() == middle) {
                Member member = bar.bar().member();
                TrussForces.Parts parts = bar.governing();
                table.row()
                        .words(bar.bar().role())
                        .numbers(
                                member.start().x(),
                                member.start().y(),
                                member.end().x(),
                                member.end().y())
                        .numbers(
                                parts.vertical(),
                                parts.wind(),
                                parts.friction(),
                                parts.process(),
                                bar.pressed().least(),
                                bar.pulled().greatest());
            }
        }
    }
}
