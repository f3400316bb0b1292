package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.support.foundation.Governing;

/** Writes what the tiers hand to the columns, or to the lines of spans, in each state. */
public final class ColumnLoads {
    private ColumnLoads() {}

    public static void write(Rack rack, Layout layout, Worksheet sheet) {
        SheetTable table = sheet.table(
                        "columnLoads",
                        "Design loads from one traverse on a column or a line of spans",
                        "Расчётные нагрузки от одной траверсы на колонну или ряд пролётных строений")
                .wordColumn("column", "Column", "Колонна")
                .wordColumn("state", "State", "Состояние")
                .column("tier", "Tier", "Ярус", ONE)
                .column("vertical", "Vertical", "Вертикальная", KN)
                .column("leaning", "Moment across the route", "Момент поперёк трассы", KN_M)
                .column("along", "Along the route", "Вдоль трассы", KN)
                .wordColumn("cause", "From", "От чего")
                .column("twist", "Torque", "Крутящий момент", KN_M)
                .column("rolling", "Moment of the rollers", "Момент от смещения катков", KN_M)
                .column("skewAlong", "At a bend, along", "У поворота, вдоль", KN)
                .column("skewAcross", "At a bend, across", "У поворота, поперёк", KN);
        List<Layout.ColumnCase> cases = new ArrayList<>();
        for (Side side : rack.stance().sides()) {
            for (LoadState state : rack.stance().states()) {
                Layout.ColumnCase loads = layout.onColumn(side, state);
                cases.add(loads);
                for (int tier = 0; tier < rack.tiers(); tier++) {
                    ColumnLoad load = loads.tiers().get(tier);
                    table.row()
                            .words(side)
                            .words(loads.name())
                            .numbers(
                                    tier + 1,
                                    load.vertical().design(),
                                    load.leaning().design(),
                                    load.along().design())
                            .words(load.along().cause())
                            .numbers(
                                    load.twist().design(),
                                    load.rolling().design(),
                                    load.skewAlong().design(),
                                    load.skewAcross().design());
                }
            }
        }
        Layout.ColumnCase heaviest =
                Governing.of(cases, loads -> loads.vertical().design());
        sheet.under(heaviest.name())
                .step(
                        "Greatest vertical load from one traverse of every tier",
                        "Наибольшая вертикальная нагрузка от одной траверсы каждого яруса",
                        MANUAL.at("4.10, 4.12"))
                .formula("P_v = sum(P)", KN)
                .withAll(
                        "P",
                        heaviest.tiers().stream()
                                .mapToDouble(load -> load.vertical().design())
                                .toArray())
                .publish("verticalLoad");
        Layout.ColumnCase pulled = Governing.of(cases, loads -> loads.along().design());
        sheet.step(
                        "Greatest load along the route on one column or line of spans",
                        "Наибольшая нагрузка вдоль трассы на одну колонну или ряд пролётных строений",
                        MANUAL.at(clause(rack, layout)))
                .formula("P_x = sum(P)", KN)
                .withAll(
                        "P",
                        pulled.tiers().stream()
                                .mapToDouble(load -> load.along().design())
                                .toArray())
                .publish("alongLoad");
    }

    private static String clause(Rack rack, Layout layout) {
        if (rack.trestle()) {
            return layout.listsPipes() ? "4.24" : "4.30";
        }
        return !layout.listsPipes() ? "4.26" : rack.place().anchors() ? "4.22, 4.23" : "4.19";
    }
}
