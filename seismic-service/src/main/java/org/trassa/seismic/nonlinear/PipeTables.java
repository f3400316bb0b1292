package org.trassa.seismic.nonlinear;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Clause;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Text;
import org.trassa.seismic.beam.Solution;
import org.trassa.seismic.beam.Station;
import org.trassa.seismic.pipe.AllowableStrains;

/** The governing analysis along the whole pipe, close to its worst section, and along the load. */
final class PipeTables {
    /** Longer lists are thinned, and keep their ends and peaks. */
    private static final int MOST_STATIONS = 120;

    private static final int MOST_STEPS = 50;

    /** Diameters shown on each side of the worst section. */
    private static final double CLOSE = 25;

    private PipeTables() {}

    static void write(Analysis analysis, double diameter, Worksheet sheet) {
        Solution solution = analysis.solution();
        Station stretched = solution.where(Station::greatestStrain);
        Station squeezed = solution.where(at -> -at.leastStrain());
        Clause method = STO.at("2.7.2");
        sheet.step(
                        "Initial strain of the governing analysis, which the tables show",
                        "Начальная деформация определяющего расчёта, показанного в таблицах",
                        STO.at("2.7.3"))
                .found("epsilon_0", analysis.initialStrain(), ONE)
                .publish("initialStrain");
        sheet.step("Its elements", "Число элементов в нём", method)
                .found("n", solution.elements(), ONE)
                .publish("elements");
        sheet.step("Position of its peak tension", "Координата наибольшего растяжения в нём", method)
                .found("x_ten", stretched.position(), M)
                .publish("tensionPosition");
        sheet.step("Position of its peak compression", "Координата наибольшего сжатия в нём", method)
                .found("x_com", squeezed.position(), M)
                .publish("compressionPosition");
        List<Station> peaks = List.of(stretched, squeezed);
        fill(
                        sheet.table("profile", "Along the pipe", "По длине трубы"),
                        thinned(solution.stations(), MOST_STATIONS, peaks))
                .drawn(Drawing.curves(
                        Text.of("Strain along the pipe", "Деформации по длине трубы"),
                        "position",
                        "greatestStrain",
                        "leastStrain"))
                .drawn(Drawing.curves(Text.of("Axial force", "Продольная сила"), "position", "axialForce"));

        AllowableStrains.Totals totals = analysis.totals(solution.peak());
        boolean tensionGoverns = totals.tensile() / analysis.limits().tension()
                >= totals.compressive() / analysis.limits().compression();
        double worst = (tensionGoverns ? stretched : squeezed).position();
        List<Station> close = solution.stations().stream()
                .filter(station -> Math.abs(station.position() - worst) <= CLOSE * diameter)
                .toList();
        fill(
                        sheet.table("detail", "Near the worst section", "Вблизи опасного сечения"),
                        thinned(close, MOST_STATIONS, peaks))
                .drawn(Drawing.curves(
                        Text.of("Strain near the worst section", "Деформации вблизи опасного сечения"),
                        "position",
                        "greatestStrain",
                        "leastStrain",
                        "axialStrain"))
                .drawn(Drawing.curves(
                        Text.of("Displacement of the pipe", "Перемещения трубы"),
                        "position",
                        "axialDisplacement",
                        "lateralDisplacement",
                        "verticalDisplacement"))
                .drawn(Drawing.curves(
                        Text.of("Force of the soil on the pipe", "Воздействие грунта на трубу"),
                        "position",
                        "axialSoilForce",
                        "lateralSoilForce",
                        "verticalSoilForce"));

        SheetTable history = sheet.table(
                        "history", "Total strains as the load grows", "Полные деформации по мере роста воздействия")
                .column("share", "Share of the load", "Доля воздействия", ONE)
                .column("tensileStrain", "Peak tension so far", "Наибольшее растяжение", ONE)
                .column("compressiveStrain", "Peak compression so far", "Наибольшее сжатие", ONE)
                .drawn(Drawing.curves(
                        Text.of("Strain against the load", "Деформации в зависимости от воздействия"),
                        "share",
                        "tensileStrain",
                        "compressiveStrain"));
        for (Solution.Peak peak : thinned(solution.history(), MOST_STEPS, List.of())) {
            AllowableStrains.Totals then = analysis.totals(peak);
            history.row(peak.share(), then.tensile(), then.compressive());
        }
    }

    private static SheetTable fill(SheetTable table, List<Station> stations) {
        table.column("position", "Position", "Координата", M)
                .column("axialDisplacement", "Displacement along", "Перемещение вдоль оси", M)
                .column("lateralDisplacement", "Displacement across", "Перемещение вбок", M)
                .column("verticalDisplacement", "Displacement up", "Перемещение вверх", M)
                .column("axialSoilForce", "Soil force along", "Сила от грунта вдоль оси", KN_PER_M)
                .column("lateralSoilForce", "Soil force across", "Сила от грунта вбок", KN_PER_M)
                .column("verticalSoilForce", "Soil force up", "Сила от грунта вверх", KN_PER_M)
                .column("axialForce", "Axial force", "Продольная сила", KN)
                .column("moment", "Bending moment", "Изгибающий момент", KN_M)
                .column("axialStrain", "Axial strain", "Осевая деформация", ONE)
                .column("bendingStrain", "Bending strain", "Изгибная деформация", ONE)
                .column("greatestStrain", "Greatest strain at any load", "Наибольшая деформация за всё нагружение", ONE)
                .column("leastStrain", "Least strain at any load", "Наименьшая деформация за всё нагружение", ONE);
        for (Station at : stations) {
            table.row(at.position())
                    .numbers(
                            at.displacement().axial(),
                            at.displacement().lateral(),
                            at.displacement().vertical())
                    .numbers(
                            at.soilForce().axial(),
                            at.soilForce().lateral(),
                            at.soilForce().vertical())
                    .numbers(at.axialForce(), at.moment(), at.axialStrain(), at.bendingStrain())
                    .numbers(at.greatestStrain(), at.leastStrain());
        }
        return table;
    }

    private static <T> List<T> thinned(List<T> all, int most, List<T> peaks) {
        int stride = (all.size() + most - 1) / most;
        List<T> kept = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (i % stride == 0 || i == all.size() - 1 || peaks.contains(all.get(i))) {
                kept.add(all.get(i));
            }
        }
        return kept;
    }
}
