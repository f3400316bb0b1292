package org.trassa.support.seismic;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M_PER_KN;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackEarthquake;
import org.trassa.model.text.Text;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.LoadFactors;
import org.trassa.support.loads.Rack;
import org.trassa.support.loads.Weight;

/** The seismic forces on a support or a block, from the loads and the columns that its own case gives (4.36-4.45). */
public final class RackShaking {
    private static final double ALONG_FACTOR = 0.5;

    private final RackEarthquake site;
    private final Shaking shaking;
    private final double loadPerMetre;
    private final double perMetre;

    /** The structure's weight is a design one, in kN per metre of route, without the columns. */
    public RackShaking(RackEarthquake site, Rack rack, Layout layout, double structure, Worksheet sheet) {
        this.site = site;
        shaking = new Shaking(site.intensity(), site.soilCategory(), site.spectrum(), "earthquake.spectrum", sheet);
        loadPerMetre = layout.loadPerMetre();
        double pipes = layout.listsPipes() ? lasting(rack, layout, false) : LoadFactors.SINGLE * loadPerMetre;
        perMetre = sheet.step(
                        "Weight per metre in the seismic combination",
                        "Вес на метр трассы в особом сочетании",
                        MANUAL.at("4.36, table 2"))
                .formula("w = 0.8 * q_p + 0.9 * (g_s + g_w)", KN_PER_M)
                .with("q_p", pipes)
                .with("g_s", structure)
                .with("g_w", layout.listsPipes() ? lasting(rack, layout, true) : 0)
                .publish("weightPerMetre");
        sheet.notChecked(
                "Traverses, cantilevers and spans of 24 m or more in an earthquake; support.seismic gives their loads",
                "Траверсы, консоли и пролётные строения от 24 м при сейсмическом воздействии; нагрузки на них даёт support.seismic",
                MANUAL.at("4.34, 4.41, 4.45"));
        sheet.notChecked(
                "Foundations by the rules for seismic regions, which lower the ground's resistance; the seismic force sets meet the ordinary limits only",
                "Фундаменты по правилам для сейсмических районов, снижающим сопротивление грунта; особые сочетания проверяются только по обычным условиям",
                MANUAL.at("4.34, 4.35"));
        sheet.restored(
                MANUAL.at("4.35, 4.36"),
                "the special combination has no wind and no climate temperature, and takes 0.9, 0.8 and 0.5 of permanent, long-acting and short-acting loads, as SNiP II-7-81 is recalled. The seismic working factor is left at 1.",
                "в особом сочетании ветер и климатические температуры не учтены, а постоянные, длительные и кратковременные нагрузки взяты с коэффициентами 0,9, 0,8 и 0,5 по СНиП II-7-81, без сверки с его текстом. Коэффициент условий работы при сейсмике принят равным 1.");
    }

    /** Says that a case describes no earthquake. */
    public static void absent(Worksheet sheet) {
        sheet.notChecked(
                "Earthquake: the field earthquake is not given",
                "Сейсмическое воздействие: поле earthquake не задано",
                MANUAL.at("4.34"));
    }

    /** The sheet on which the earthquake is worked. */
    public static Worksheet sheet(Worksheet whole) {
        return whole.part("seismic", Text.of("Earthquake", "Сейсмическое воздействие"));
    }

    /** The weight of a length of route with a quarter of its columns, whose design weight is given. */
    public StepBuilder.Ready weight(double length, double columns, Worksheet sheet) {
        return sheet.step("Weight that vibrates", "Вес сооружения", MANUAL.at("4.37, 4.43"))
                .formula("Q_k = w * L + 0.9 * G_c / 4", KN)
                .with("w", perMetre)
                .with("L", length)
                .with("G_c", columns);
    }

    /** The flexibility is never overstated, so the rising branch of the curve, which would reward that, is not used. */
    public double dynamicFactor(double weight, double flexibility, Worksheet sheet) {
        double period = Shaking.period(weight, flexibility, sheet).publish("period");
        return shaking.dynamicFactor(Math.max(period, Shaking.PEAK_PERIOD), sheet)
                .publish("dynamicFactor");
    }

    /** For a support whose period is that of a neighbour which the case does not describe (4.44). */
    public double greatestDynamicFactor(Worksheet sheet) {
        return shaking.dynamicFactor(
                        Shaking.PEAK_PERIOD,
                        sheet.under(Text.of(
                                "The greatest, since the intermediate supports are not described",
                                "Наибольший, так как промежуточные опоры не заданы")))
                .publish("dynamicFactor");
    }

    /** The force across the route on one support, in kN. */
    public double across(double weight, double dynamicFactor, Worksheet sheet) {
        return shaking.load(weight, 1, dynamicFactor, KN, sheet).publish("force");
    }

    /** The force along the route on a stretch, in kN. The stiffnesses are those of its supports, in kN/m. */
    public double along(double length, double columns, List<Double> stiffnesses, Worksheet sheet) {
        double flexibility = sheet.step("Flexibility of the stretch", "Податливость участка", MANUAL.at("4.38"))
                .formula("delta = 1 / sum(C_i)", M_PER_KN)
                .withAll(
                        "C_i",
                        stiffnesses.stream().mapToDouble(Double::doubleValue).toArray())
                .publish("flexibility");
        double weight = weight(length, columns, sheet).publish("weight");
        return shaking.load(weight, ALONG_FACTOR, dynamicFactor(weight, flexibility, sheet), KN, sheet)
                .publish("force");
    }

    /** The part of a support's force along the route that one of two columns takes. Only a trestle may leave it out. */
    public double columnShare(Worksheet sheet) {
        Double given = site.columnShare();
        double byFigure = loadPerMetre <= 10 ? 0.65 : loadPerMetre <= 30 ? 0.6 : 0.55;
        return sheet.step(
                        "Share of the more loaded column",
                        "Доля более нагруженной колонны",
                        MANUAL.at(given == null ? "4.42, fig. 27" : "4.42"))
                .found("alpha", given == null ? byFigure : given, ONE)
                .at("q", loadPerMetre)
                .publish("columnShare");
    }

    /** The long-acting design weight per metre of route: of the walkways, which have a width, or of the pipes. */
    private static double lasting(Rack rack, Layout layout, boolean walkways) {
        return IntStream.range(0, rack.tiers())
                        .mapToObj(layout::weights)
                        .flatMap(List::stream)
                        .filter(weight -> (weight.place().length() > 0) == walkways)
                        .map(Weight::full)
                        .mapToDouble(full -> full.sustained())
                        .sum()
                / rack.spacing();
    }
}
