package org.trassa.support.loads;

import static org.trassa.calc.Standard.LOADS;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.RackPipe;
import org.trassa.model.support.RackWind;

/** The wind across the route on pipes, spans and columns (4.31-4.33, table 5). */
public final class Wind {
    private static final CsvTable REGIONS = CsvTable.load(Wind.class, "wind-regions.csv");
    private static final CsvTable HEIGHTS = CsvTable.load(Wind.class, "wind-heights.csv");
    private static final CsvTable STRIPS = CsvTable.load(Wind.class, "wind-strips.csv");
    private static final double BELOW_TRESTLE = 0.7;
    private static final double ABOVE_TRESTLE = 1;
    private static final double BLUFF = 1.4;

    private final Rack rack;
    private final RackWind given;
    private final double pressure;
    private final double factor;

    public Wind(Rack rack, Worksheet sheet) {
        this.rack = rack;
        given = rack.site().wind();
        pressure = pressure(given, rack.geometry().topHeight(), sheet);
        double tabled = rack.trestle() ? BLUFF : orNone(rack.pipework().pipes()).size() == 1 ? 0.7 : 1;
        Double chosen = given.aerodynamicFactor();
        double least = rack.trestle() ? 1.2 : tabled;
        if (chosen != null && chosen < least) {
            sheet.warn(
                    "The aerodynamic factor {} is less than the {} of table 5.",
                    "Аэродинамический коэффициент {} меньше значения {} по табл. 5.",
                    chosen,
                    least);
        }
        double taken = rack.trestle()
                ? sheet.orDefault(chosen, tabled, "site.wind.aerodynamicFactor", MANUAL.at("table 5"))
                : Objects.requireNonNullElse(chosen, tabled);
        factor = sheet.step("Aerodynamic factor", "Аэродинамический коэффициент", MANUAL.at("table 5"))
                .found("c", taken, ONE)
                .publish("aerodynamicFactor");
    }

    /** The wind on each tier of a free-standing support, in kN. */
    public List<Amount> onSupport(Worksheet sheet) {
        List<Double> strips = rack.pipework().pipes() != null
                ? IntStream.range(0, rack.tiers()).mapToObj(this::pipeStrip).toList()
                : strips(heights(), tabledStrip("below"), tabledStrip("above"));
        List<Amount> forces = new ArrayList<>();
        for (int tier = 0; tier < strips.size(); tier++) {
            Worksheet part = rack.tierSheet(tier, sheet);
            forces.add(Amount.briefWith(
                    part.step("Wind on the support", "Ветровая нагрузка на опору", MANUAL.at("4.31"))
                            .formula("W = w * a", KN)
                            .with("w", perMetre(strips.get(tier), part).design())
                            .with("a", rack.spacing())
                            .publish("windForce"),
                    LoadFactors.WIND));
        }
        return forces;
    }

    /** The wind on each tier of a trestle, in kN/m. A lone tier's strip takes in the depth of its span. */
    public List<Amount> onTrestle(double spanDepth, Worksheet sheet) {
        if (rack.tiers() == 1) {
            sheet.restored(
                    MANUAL.at("table 5"),
                    "the wind strip of a one-tier trestle is a + b and the depth of the span.",
                    "ветровая полоса одноярусной эстакады равна a + b и высоте пролётного строения.");
        }
        double above = Math.max(ABOVE_TRESTLE, pipeStrip(rack.tiers() - 1));
        List<Double> strips = strips(heights(), BELOW_TRESTLE + (rack.tiers() == 1 ? spanDepth : 0), above);
        return IntStream.range(0, strips.size())
                .mapToObj(tier -> perMetre(strips.get(tier), rack.tierSheet(tier, sheet)))
                .toList();
    }

    /** The part of a lone tier's wind that falls on the bottom chord of its truss. */
    public double bottomChordShare(double depth) {
        return (BELOW_TRESTLE + depth / 2) / (BELOW_TRESTLE + depth + Math.max(ABOVE_TRESTLE, pipeStrip(0)));
    }

    /** The wind on one column of this breadth, in kN/m. */
    public Amount onColumn(double breadth, Worksheet sheet) {
        double columnFactor =
                sheet.orDefault(given.columnFactor(), BLUFF, "site.wind.columnFactor", LOADS.at("app. 4"));
        if (columnFactor == 0) {
            sheet.notChecked(
                    "Wind on the columns themselves, which the case switches off",
                    "Ветер на сами колонны: по заданию не учтён",
                    MANUAL.at("4.31"));
        }
        return Amount.briefWith(
                sheet.step("Wind on a column", "Ветровая нагрузка на колонну", MANUAL.at("4.31"))
                        .formula("w_c = gamma_f * c * w_0 * b", KN_PER_M)
                        .with("gamma_f", LoadFactors.WIND)
                        .with("c", columnFactor)
                        .with("w_0", pressure)
                        .with("b", breadth)
                        .compute(),
                LoadFactors.WIND);
    }

    private Amount perMetre(double strip, Worksheet sheet) {
        double height = sheet.step("Height of the wind strip", "Высота ветровой полосы", MANUAL.at("table 5"))
                .found("h_w", strip, M)
                .publish("windStrip");
        return Amount.briefWith(
                sheet.step("Wind per metre of route", "Ветровая нагрузка на 1 м трассы", MANUAL.at("4.31, 4.33"))
                        .formula("w = gamma_f * c * w_0 * h_w", KN_PER_M)
                        .with("gamma_f", LoadFactors.WIND)
                        .with("c", factor)
                        .with("w_0", pressure)
                        .with("h_w", height)
                        .publish("windLoad"),
                LoadFactors.WIND);
    }

    private List<Double> heights() {
        return rack.geometry().tiers().stream().map(Length::metres).toList();
    }

    /** Each tier takes half the way to its neighbours; the lowest and the highest add a strip of their own. */
    private static List<Double> strips(List<Double> heights, double below, double above) {
        int top = heights.size() - 1;
        return IntStream.rangeClosed(0, top)
                .mapToObj(tier -> (tier == 0 ? below : (heights.get(tier) - heights.get(tier - 1)) / 2)
                        + (tier == top ? above : (heights.get(tier + 1) - heights.get(tier)) / 2))
                .toList();
    }

    private double tabledStrip(String column) {
        return new Curve(new Axis("the manual's table 5", M, STRIPS.numbers("spacing")), STRIPS.numbers(column))
                .at(rack.spacing(), "geometry.traverseSpacing");
    }

    /** The height that a tier's pipes fill in side view: the largest of a row, and the sum of stacked rows. */
    private double pipeStrip(int tier) {
        double covered = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (RackPipe pipe : orNone(rack.pipework().pipes()).stream()
                .filter(listed -> listed.tierIndex() == tier)
                .sorted(Comparator.comparingDouble(RackPipe::underside))
                .toList()) {
            double top = pipe.underside() + pipe.overallDiameter();
            covered += Math.max(top - Math.max(reached, pipe.underside()), 0);
            reached = Math.max(reached, top);
        }
        return covered;
    }

    private static double pressure(RackWind wind, double height, Worksheet sheet) {
        if (wind.region() == null || wind.terrain() == null) {
            return sizeOr(wind.pressure(), 0);
        }
        Curve heights = new Curve(
                new Axis("SNiP 2.01.07-85* table 6", M, HEIGHTS.numbers("height")).andLess(),
                HEIGHTS.numbers(wind.terrain().word()));
        return sheet.step(
                        "Wind pressure at the top tier",
                        "Нормативное ветровое давление на уровне верхнего яруса",
                        LOADS.at("tables 5, 6"))
                .formula("w_0 = k * q_0", KPA)
                .with("k", heights.at(height, "geometry.tiers"))
                .with("q_0", REGIONS.where("region", wind.region().word()).numbers("pressure")[0])
                .publish("windPressure");
    }
}
