package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.ForceTable;
import org.trassa.support.foundation.Plane;

/** The greatest forces in a pile, its diagrams, and the force sets for the design of its sections (5.23). */
final class PileForces {
    private static final int STRETCHES = 12;
    private static final Localized GROUND = Text.of("Ground level", "Поверхность грунта");
    private static final Localized PEAK = Text.of("Greatest buried moment", "Наибольший момент в грунте");
    private static final Localized SHEAR = Text.of("Greatest buried shear", "Наибольшая поперечная сила в грунте");

    /** The size of a force, and where and when it acts. */
    private record Peak(LoadedPile pile, double depth, double size) {}

    private PileForces() {}

    static void write(List<LoadedPile> loaded, Worksheet sheet) {
        ForceTable table = new ForceTable(sheet);
        List<List<LoadedPile.Station>> sections = new ArrayList<>();
        for (LoadedPile pile : loaded) {
            List<LoadedPile.Station> stations = sections(pile);
            stations.forEach(station -> table.add(station.title(), station.depth(), station.forces()));
            sections.add(stations);
        }
        SheetTable diagrams = diagrams(sheet);
        for (Plane plane : Plane.values()) {
            Peak moment = peak(loaded, sections, forces -> forces.moment(plane));
            Worksheet governing = sheet.under(plane).under(moment.pile().name());
            governing
                    .step("Greatest moment", "Наибольший изгибающий момент", MANUAL.at("app. 2 (13), table 3"))
                    .found("M_max", moment.size(), KN_M)
                    .at("z", moment.depth())
                    .publish("maxMoment" + plane.name());
            governing
                    .step(
                            "Depth of the greatest moment",
                            "Глубина сечения с наибольшим моментом",
                            MANUAL.at("app. 2 (13)"))
                    .found("z_M", moment.depth(), M)
                    .publish("maxMomentDepth" + plane.name());
            Peak shear = peak(loaded, sections, forces -> forces.shear(plane));
            sheet.under(plane)
                    .under(shear.pile().name())
                    .step("Greatest shear", "Наибольшая поперечная сила", MANUAL.at("app. 2 (14), table 3"))
                    .found("Q_max", shear.size(), KN)
                    .at("z", shear.depth())
                    .publish("maxShear" + plane.name());
            draw(moment.pile(), plane, diagrams);
        }
        sheet.notChecked(
                "Strength of the reinforced-concrete sections in biaxial bending, with their deflection, and crack widths of 0.3 mm above the ground and 0.2 mm below; the table designForces gives the forces",
                "Прочность железобетонных сечений при косом внецентренном нагружении с учётом прогиба и раскрытие трещин: 0,3 мм над грунтом и 0,2 мм в грунте; усилия даны в таблице designForces",
                MANUAL.at("5.23"));
    }

    private static List<LoadedPile.Station> sections(LoadedPile pile) {
        List<LoadedPile.Station> stations = new ArrayList<>(pile.aboveGround());
        stations.add(new LoadedPile.Station(GROUND, 0, pile.at(0)));
        for (Plane plane : Plane.values()) {
            addBuried(stations, pile, PEAK, pile.in(plane).depthOfPeakMoment());
            addBuried(stations, pile, SHEAR, pile.in(plane).depthOfPeakShear());
        }
        return stations;
    }

    private static void addBuried(List<LoadedPile.Station> stations, LoadedPile pile, Localized title, double depth) {
        for (LoadedPile.Station station : stations) {
            if (Math.abs(station.depth() - depth) < 1e-6) {
                return;
            }
        }
        stations.add(new LoadedPile.Station(title, depth, pile.at(depth)));
    }

    private static Peak peak(
            List<LoadedPile> loaded, List<List<LoadedPile.Station>> sections, ToDoubleFunction<ForceSet> force) {
        Peak peak = new Peak(loaded.get(0), 0, 0);
        for (int i = 0; i < loaded.size(); i++) {
            for (LoadedPile.Station station : sections.get(i)) {
                double size = Math.abs(force.applyAsDouble(station.forces()));
                if (size > peak.size()) {
                    peak = new Peak(loaded.get(i), station.depth(), size);
                }
            }
        }
        return peak;
    }

    private static SheetTable diagrams(Worksheet sheet) {
        return sheet.table(
                        "diagrams",
                        "Down the pile, for the greatest moment in each plane",
                        "Эпюры при наибольшем моменте в каждой плоскости")
                .wordColumn("plane", "Plane", "Плоскость")
                .column("depth", "Depth", "Глубина", M)
                .column("moment", "Moment", "Момент", KN_M)
                .column("shear", "Shear", "Поперечная сила", KN)
                .column("pressure", "Pressure on the ground", "Давление на грунт", KPA)
                .drawn(diagram(Text.of("Bending moment", "Эпюра изгибающих моментов"), "moment"))
                .drawn(diagram(Text.of("Shear", "Эпюра поперечных сил"), "shear"))
                .drawn(diagram(Text.of("Pressure on the ground", "Эпюра давлений на грунт"), "pressure"));
    }

    private static Drawing diagram(Localized title, String column) {
        return new Drawing.Curves(title, "depth", List.of(column), "plane", true);
    }

    private static void draw(LoadedPile pile, Plane plane, SheetTable table) {
        for (LoadedPile.Station station : pile.aboveGround()) {
            table.row()
                    .words(plane)
                    .numbers(
                            station.depth(),
                            station.forces().moment(plane),
                            station.forces().shear(plane),
                            0);
        }
        for (BentPile.Ordinates at : pile.in(plane).diagrams(STRETCHES)) {
            table.row().words(plane).numbers(at.depth(), at.moment(), at.shear(), at.pressure());
        }
    }
}
