package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_PER_M4;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trassa.calc.Rejection;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.CsvTable;
import org.trassa.model.quantity.Proportionality;
import org.trassa.model.support.Pile;
import org.trassa.model.support.PileLayer;
import org.trassa.model.support.PileSoil;

/** The proportionality factor K of the ground: table 1 of appendix 2. */
final class Subgrade {
    private static final double DENSE = 1.3;

    /** A row of the table for one soil: K falls from {@code high} to {@code low} as the soil's state rises. */
    private record Band(String soil, boolean driven, double from, double to, double high, double low) {}

    private static final List<Band> BANDS = CsvTable.load(Subgrade.class, "proportionality.csv").rows().stream()
            .map(row -> new Band(
                    row.text("soil"),
                    row.text("pile").equals("driven"),
                    row.number("from"),
                    row.number("to"),
                    row.number("high"),
                    row.number("low")))
            .toList();

    private static final Map<String, List<Band>> DRIVEN =
            BANDS.stream().filter(Band::driven).collect(Collectors.groupingBy(Band::soil));
    private static final Map<String, List<Band>> OTHER =
            BANDS.stream().filter(band -> !band.driven()).collect(Collectors.groupingBy(Band::soil));

    private Subgrade() {}

    /** The manual knows one K for a pile. In layered ground this is the least within the depth that bends. */
    static double proportionality(Pile pile, PileSoil soil, List<Stratum> strata, Worksheet sheet) {
        Proportionality given = soil.proportionality();
        if (given != null) {
            return sheet.step(
                            "Proportionality factor, as given",
                            "Коэффициент пропорциональности, заданный",
                            MANUAL.at("app. 2 (1)"))
                    .found("K", given.kilonewtonsPerMetreToTheFourth(), KN_PER_M4)
                    .publish("proportionality");
        }
        double[] factors = new double[strata.size()];
        int count = 0;
        double reach = 0;
        for (Stratum stratum : strata) {
            if (count > 0
                    && !stratum.startsAbove(Math.min(reach, pile.embedment().metres()))) {
                break;
            }
            factors[count] = ofLayer(stratum, pile.type() == Pile.Type.DRIVEN, sheet.under(stratum.title()));
            reach = Math.max(reach, LateralPile.bendingDepth(pile, factors[count]));
            count++;
        }
        if (count > 1) {
            sheet.warn(
                    "Appendix 2 knows one soil. K is that of the softest of the {} layers in which the pile bends; give soil.proportionality to use another.",
                    "Прил. 2 рассматривает однородный грунт. Принят наименьший K из {} слоёв в пределах изгиба сваи; другое значение задаётся в soil.proportionality.",
                    count);
        }
        return sheet.step("Proportionality factor", "Коэффициент пропорциональности", MANUAL.at("app. 2 table 1"))
                .formula("K = min(K_i)", KN_PER_M4)
                .withAll("K_i", Arrays.copyOf(factors, count))
                .publish("proportionality");
    }

    /** Whether a sand is denser than the table's range of void ratios, which is that of medium density. */
    static boolean dense(Stratum stratum) {
        return stratum.soil().sandy()
                && stratum.state() < bands(stratum, false).get(0).from();
    }

    /** Whether a sand is looser than that range. */
    static boolean loose(Stratum stratum) {
        return stratum.soil().sandy()
                && stratum.state() > bands(stratum, false).get(0).to();
    }

    private static List<Band> bands(Stratum stratum, boolean driven) {
        String soil =
                stratum.soil() == PileLayer.Soil.LOAM ? "clay" : stratum.soil().word();
        return (driven ? DRIVEN : OTHER).getOrDefault(soil, List.of());
    }

    private static double ofLayer(Stratum stratum, boolean driven, Worksheet sheet) {
        List<Band> bands = bands(stratum, driven);
        if (bands.isEmpty()) {
            throw Rejection.outOfRange(
                    stratum.path() + ".soil",
                    "Table 1 of appendix 2 has no K for this soil with this type of pile. Give soil.proportionality.");
        }
        StepBuilder step =
                sheet.step("Proportionality factor", "Коэффициент пропорциональности", MANUAL.at("app. 2 table 1"));
        if (dense(stratum)) {
            return step.formula("K_i = k_dense * K_max", KN_PER_M4)
                    .with("k_dense", DENSE)
                    .with("K_max", bands.get(0).high())
                    .compute();
        }
        double state = stratum.state();
        Band band = bands.stream()
                .filter(candidate -> state <= candidate.to())
                .findFirst()
                .orElseThrow(() -> Rejection.outOfRange(
                        stratum.statePath(),
                        "Table 1 of appendix 2 ends at {} for this soil. Give soil.proportionality.",
                        bands.get(bands.size() - 1).to()));
        if (band.high() == band.low()) {
            sheet.warn(
                    "{}. Table 1 gives a range of K and nothing to interpolate by; its lower end is taken.",
                    "{}. В табл. 1 дан интервал K без аргумента интерполяции; принята нижняя граница.",
                    stratum.title());
            return step.found("K_i", band.low(), KN_PER_M4).compute();
        }
        return step.formula("K_i = K_max - (K_max - K_min) * (x - x_1) / (x_2 - x_1)", KN_PER_M4)
                .with("K_max", band.high())
                .with("K_min", band.low())
                .with("x", state)
                .with("x_1", band.from())
                .with("x_2", band.to())
                .compute();
    }
}
