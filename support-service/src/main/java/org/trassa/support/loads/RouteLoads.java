package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Force;
import org.trassa.model.support.SupportPlace;
import org.trassa.model.text.Text;

/** The process loads on a whole support or block: branches, and the pull along a trestle (4.24, 4.26-4.28). */
public final class RouteLoads {
    private RouteLoads() {}

    /** The force of a branch across a free-standing support, in kN. */
    public static Amount branchOnSupport(Rack rack, Layout layout, Worksheet sheet) {
        SupportPlace place = rack.place();
        if (!place.hasBranch()) {
            if (place.branch() == null) {
                sheet.defaultUsed("place.branch", Text.of("no branch", "ответвления нет"), MANUAL.at("4.26"));
            }
            return Amount.ZERO;
        }
        if (place.branchForce() == null && layout.listsPipes()) {
            sheet.defaultUsed(
                    "place.branchForce",
                    Text.of("as for an unknown layout", "как при неизвестной раскладке"),
                    MANUAL.at("4.26"));
        }
        return Amount.lastingWith(
                branch(place.branchForce(), place.anchors() ? 4 : 1.5, layout, "4.26", sheet)
                        .publish("branchLoad"),
                LoadFactors.SINGLE);
    }

    /** The force of one branch across a trestle; the step is left for the caller to write. */
    public static StepBuilder.Computing branchOnTrestle(@Nullable Force given, Layout layout, Worksheet sheet) {
        double load = layout.loadPerMetre();
        return branch(given, load < 50 ? 1 : load <= 100 ? 0.8 : 0.5, layout, "4.28", sheet);
    }

    /** The load along the route on the supports of a trestle's block, in kN. */
    public static Amount onBlock(Rack rack, Layout layout, Worksheet sheet) {
        StepBuilder step = sheet.step(
                "Process load along the block",
                "Технологическая нагрузка вдоль трассы на блок",
                MANUAL.at(layout.listsPipes() ? "4.24" : "4.27"));
        if (layout.listsPipes()) {
            List<Amount> tiers = fixedBearings(rack, layout, offset -> 1);
            step.formula("P_b = sum(P_t)", KN)
                    .withAll("P_t", tiers.stream().mapToDouble(Amount::design).toArray())
                    .publish("blockLoad");
            return Amount.sum(tiers.stream());
        }
        return Amount.lastingWith(
                step.formula("P_b = gamma_f * k * q", KN)
                        .with("gamma_f", LoadFactors.SINGLE)
                        .with("k", rack.place().role() == SupportPlace.Role.END_ANCHOR ? 4 : 2)
                        .with("q", layout.loadPerMetre())
                        .publish("blockLoad"),
                LoadFactors.SINGLE);
    }

    /** The part of a block's load that one line of spans takes from each tier, in kN. */
    public static List<Amount> onLine(Rack rack, Layout layout, Amount blockLoad, Side side) {
        if (layout.listsPipes()) {
            return fixedBearings(rack, layout, offset -> rack.stance().share(side, offset));
        }
        double whole = layout.loadPerMetre() * rack.spacing();
        return layout.onColumn(side, LoadState.OPERATION).tiers().stream()
                .map(tier -> blockLoad.times(tier.vertical().service() / whole))
                .toList();
    }

    private static List<Amount> fixedBearings(Rack rack, Layout layout, DoubleUnaryOperator influence) {
        return IntStream.range(0, rack.tiers())
                .mapToObj(tier ->
                        layout.fixed(tier).orElseThrow().byOffset(influence).amount())
                .toList();
    }

    private static StepBuilder.Computing branch(
            @Nullable Force given, double factor, Layout layout, String clause, Worksheet sheet) {
        StepBuilder step = sheet.step(
                "Force of a branch across the route", "Поперечная нагрузка от ответвления", MANUAL.at(clause));
        StepBuilder.Computing formula = given == null
                ? step.formula("P_y = gamma_f * k * q", KN).with("k", factor).with("q", layout.loadPerMetre())
                : step.formula("P_y = gamma_f * P_n", KN).with("P_n", given.kilonewtons());
        return formula.with("gamma_f", LoadFactors.SINGLE);
    }
}
