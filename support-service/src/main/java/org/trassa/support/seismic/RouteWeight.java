package org.trassa.support.seismic;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.support.SupportSeismicInput;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ForceSet;

/**
 * What a metre of route weighs in the seismic combination, and how the tiers share the load: 4.36, 4.37 and 4.39.
 *
 * @param perMetre pipes and structure with their load and combination factors, in kN/m
 * @param withSuspended the same with the pipes on hangers, which still follow a vertical shake
 * @param service the service weight of all pipes, by which fig. 27 is entered
 * @param height the level at which the whole load acts, in m
 * @param tiers the level and share of each tier, from the lowest
 */
record RouteWeight(double perMetre, double withSuspended, double service, double height, List<Level> tiers) {
    private static final Clause CLAUSE = MANUAL.at("4.36, table 2");
    private static final List<List<Double>> UNKNOWN_LAYOUT =
            List.of(List.of(1.0), List.of(0.4, 0.6), List.of(0.3, 0.3, 0.4));

    /** A tier's height in m and its share of the load. */
    record Level(double height, double share) {}

    static RouteWeight of(SupportSeismicInput input, Worksheet sheet) {
        List<SupportSeismicInput.Tier> tiers = input.tiers();
        double[] borne = new double[tiers.size()];
        double suspended = 0;
        double service = 0;
        LineLoad load = input.load();
        for (int i = 0; i < borne.length; i++) {
            Worksheet tier = sheet.under(Text.of("Tier {}", "Ярус {}", i + 1));
            if (load != null) {
                borne[i] = tier.step("Design load of the tier", "Расчётная нагрузка яруса", MANUAL.at("4.4, 4.13"))
                        .formula("q_t = 1.1 * k * q", KN_PER_M)
                        .with("k", UNKNOWN_LAYOUT.get(borne.length - 1).get(i))
                        .with("q", load.magnitude())
                        .compute();
                continue;
            }
            List<SupportSeismicInput.PipeWeight> pipes =
                    requireNonNull(tiers.get(i).pipes());
            borne[i] = design(pipes.stream().filter(pipe -> !pipe.swingsFree()).toList(), tier);
            suspended += design(
                    pipes.stream()
                            .filter(SupportSeismicInput.PipeWeight::swingsFree)
                            .toList(),
                    tier.under(Text.of("On hangers", "На подвесках")));
            for (SupportSeismicInput.PipeWeight pipe : pipes) {
                service += pipe.weight().magnitude()
                        + ForceSet.orZero(pipe.insulation())
                        + ForceSet.orZero(pipe.product())
                        + ForceSet.orZero(pipe.deposits());
            }
        }
        double perMetre = sheet.step(
                        "Weight per metre in the seismic combination", "Вес на метр трассы в особом сочетании", CLAUSE)
                .formula("w = 0.8 * sum(q_t) + 0.9 * 1.1 * g_s", KN_PER_M)
                .withAll("q_t", borne)
                .with("g_s", input.structureWeight().magnitude())
                .publish("weightPerMetre");
        double withSuspended = suspended == 0
                ? perMetre
                : sheet.step("The same with the pipes on hangers", "То же с трубопроводами на подвесках", CLAUSE)
                        .formula("w_v = w + 0.8 * q_h", KN_PER_M)
                        .with("w", perMetre)
                        .with("q_h", suspended)
                        .compute();
        double height = sheet.step(
                        "Height of the seismic load", "Высота приложения сейсмической нагрузки", MANUAL.at("4.37"))
                .formula("H = (h_low + h_top) / 2", M)
                .with("h_low", tiers.get(0).height().metres())
                .with("h_top", tiers.get(tiers.size() - 1).height().metres())
                .publish("loadHeight");
        return new RouteWeight(
                perMetre,
                withSuspended,
                load == null ? service : load.magnitude(),
                height,
                levels(tiers, borne, sheet));
    }

    private static List<Level> levels(List<SupportSeismicInput.Tier> tiers, double[] borne, Worksheet sheet) {
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < borne.length; i++) {
            double share = sheet.under(Text.of("Tier {}", "Ярус {}", i + 1))
                    .step("Share of the tier", "Доля яруса", MANUAL.at("4.39"))
                    .formula("k_t = q / sum(q_t)", ONE)
                    .with("q", borne[i])
                    .withAll("q_t", borne)
                    .compute();
            levels.add(new Level(tiers.get(i).height().metres(), share));
        }
        return levels;
    }

    private static double design(List<SupportSeismicInput.PipeWeight> pipes, Worksheet sheet) {
        if (pipes.isEmpty()) {
            return 0;
        }
        return sheet.step("Design weight of the pipes", "Расчётный вес трубопроводов", CLAUSE)
                .formula("q_t = 1.1 * q_pipe + 1.2 * q_ins + q_prod + 1.1 * q_dep", KN_PER_M)
                .with(
                        "q_pipe",
                        pipes.stream()
                                .mapToDouble(pipe -> pipe.weight().magnitude())
                                .sum())
                .with(
                        "q_ins",
                        pipes.stream()
                                .mapToDouble(pipe -> ForceSet.orZero(pipe.insulation()))
                                .sum())
                .with(
                        "q_prod",
                        pipes.stream()
                                .mapToDouble(pipe -> ForceSet.orZero(pipe.product()))
                                .sum())
                .with(
                        "q_dep",
                        pipes.stream()
                                .mapToDouble(pipe -> ForceSet.orZero(pipe.deposits()))
                                .sum())
                .compute();
    }

    /** The weight of a length of route with a quarter of these columns. */
    StepBuilder.Ready over(double length, double columns, Clause clause, Worksheet sheet) {
        return sheet.step("Weight that vibrates", "Вес сооружения", clause)
                .formula("Q_k = w * L + 0.9 * 1.1 * G_c / 4", KN)
                .with("w", perMetre)
                .with("L", length)
                .with("G_c", columns);
    }

    /** The height of the resultant of the tiers' forces, which 4.39 applies at the traverses. */
    double lever() {
        return tiers.stream().mapToDouble(tier -> tier.height() * tier.share()).sum();
    }
}
