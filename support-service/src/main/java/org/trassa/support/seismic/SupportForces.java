package org.trassa.support.seismic;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M_PER_KN;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.calc.Unit.SECOND;

import java.util.OptionalDouble;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.SupportSeismicInput;
import org.trassa.support.foundation.Plane;

/** The tables of the seismic force on each support, on each of its tiers and on its more loaded column. */
final class SupportForces {
    private final SupportSeismicInput input;
    private final RouteWeight route;
    private final Worksheet sheet;
    private final SheetTable supports;
    private final SheetTable tiers;
    private final OptionalDouble columnShare;

    /** How a support, or the stretch that it is part of, vibrates. */
    record Vibration(double weight, double period, double dynamicFactor) {}

    SupportForces(SupportSeismicInput input, RouteWeight route, Worksheet sheet) {
        this.input = input;
        this.route = route;
        this.sheet = sheet;
        columnShare = columnShare();
        supports = sheet.table("supports", "Seismic force on one support", "Сейсмическая нагрузка на одну опору")
                .wordColumn("plane", "Direction", "Направление")
                .column("support", "Support", "Опора", ONE)
                .wordColumn("role", "Role", "Назначение")
                .column("flexibility", "Flexibility", "Податливость", M_PER_KN)
                .column("period", "Period", "Период", SECOND)
                .column("dynamicFactor", "Dynamic factor", "Коэффициент динамичности", ONE)
                .column("force", "Force", "Сила", KN)
                .column("moment", "Moment at the foundation", "Момент у верха фундамента", KN_M)
                .column("columnForce", "Force on the more loaded column", "Сила на более нагруженную колонну", KN);
        tiers = sheet.table(
                        "tiers",
                        "Seismic force on each tier of one support",
                        "Сейсмическая нагрузка на ярусы одной опоры")
                .wordColumn("plane", "Direction", "Направление")
                .column("support", "Support", "Опора", ONE)
                .column("height", "Height", "Высота", M)
                .column("force", "Force", "Сила", KN)
                .column("traverseLoad", "Mean load on the traverse", "Средняя нагрузка на траверсу", KN_PER_M);
    }

    void add(Plane plane, SupportRow row, double flexibility, Vibration vibration, double force) {
        SheetTable.Row cells = supports.row()
                .words(plane)
                .numbers(row.number())
                .words(row.support().role())
                .numbers(flexibility, vibration.period(), vibration.dynamicFactor(), force, force * route.lever());
        int columns = row.support().columnCount();
        if (columns == 1 || plane == Plane.Y) {
            cells.numbers(force / columns);
        } else {
            columnShare.ifPresentOrElse(share -> cells.numbers(share * force), cells::blank);
        }
        Length traverse = input.traverseLength();
        for (RouteWeight.Level tier : route.tiers()) {
            SheetTable.Row level = tiers.row().words(plane).numbers(row.number(), tier.height(), force * tier.share());
            if (plane == Plane.X && traverse != null) {
                level.numbers(sheet.under(row.title())
                        .step("Load per metre of the traverse", "Нагрузка на метр траверсы", MANUAL.at("4.41"))
                        .formula("p_c = k_t * S_an / b", KN_PER_M)
                        .with("k_t", tier.share())
                        .with("S_an", force)
                        .with("b", traverse.metres())
                        .compute());
            } else {
                level.blank();
            }
        }
    }

    private OptionalDouble columnShare() {
        Double given = input.columnShare();
        boolean trestle = input.structure() == SupportSeismicInput.Structure.TRESTLE;
        if (given == null && !trestle) {
            if (input.supports().stream()
                    .anyMatch(support -> input.resistsAlong(support) && support.columnCount() == 2)) {
                sheet.notChecked(
                        "The share of the more loaded column along the route: read it from the figure and give columnShare",
                        "Доля более нагруженной колонны вдоль трассы: возьмите её с рисунка и задайте columnShare",
                        MANUAL.at("4.42 fig. 26"));
            }
            return OptionalDouble.empty();
        }
        double load = route.service();
        double share = given != null ? given : load <= 10 + 1e-9 ? 0.65 : load <= 30 + 1e-9 ? 0.6 : 0.55;
        return OptionalDouble.of(sheet.step(
                        "Share of the more loaded column",
                        "Доля более нагруженной колонны",
                        MANUAL.at(trestle ? "4.42 fig. 27" : "4.42 fig. 26"))
                .found("alpha", share, ONE)
                .at("q", load)
                .publish("columnShare"));
    }
}
