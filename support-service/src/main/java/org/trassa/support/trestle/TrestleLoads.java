package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.TrestleBlock;
import org.trassa.model.support.TrestleInput;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.ColumnLoads;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.LoadFactors;
import org.trassa.support.loads.Rack;
import org.trassa.support.loads.RouteLoads;
import org.trassa.support.loads.Wind;

/**
 * All that acts on a block.
 *
 * @param ownWeight on one line of spans, in kN/m
 * @param blockLoad along the route on all its supports, in kN
 */
record TrestleLoads(
        TrestleInput input,
        BlockPlan plan,
        Rack rack,
        Layout layout,
        Wind wind,
        List<Deck> decks,
        List<LineLoads> lines,
        Amount ownWeight,
        Amount blockLoad,
        List<Branch> branches) {

    /** A branch's force across the route, and where it acts. */
    record Branch(double position, Amount force) {}

    static TrestleLoads of(TrestleInput input, Worksheet sheet) {
        BlockPlan plan = BlockPlan.of(input);
        sheet.step("Length of the block", "Длина температурного блока", MANUAL.at("1.3"))
                .formula("L = sum(l) + 2 * c", M)
                .withAll(
                        "l",
                        input.block().spans().stream()
                                .mapToDouble(Length::metres)
                                .toArray())
                .with("c", plan.supports().get(0))
                .publish("blockLength");
        Rack rack = Rack.ofTrestle(
                input.pipework(),
                input.site(),
                input.geometry(),
                input.block().position(),
                plan.length(),
                plan.fixedAt());
        Layout layout = rack.layout(sheet);
        ColumnLoads.write(rack, layout, sheet);
        Wind wind = new Wind(rack, sheet);
        List<Deck> decks = Deck.of(input, layout, wind, sheet);
        double factor = Objects.requireNonNullElse(input.span().selfWeightFactor(), LoadFactors.SELF_WEIGHT);
        Amount ownWeight = Amount.lastingWith(
                sheet.step(
                                "Own weight on one line of spans",
                                "Расчётный собственный вес на один ряд пролётных строений",
                                MANUAL.at("4.5, table 2"))
                        .formula("g = gamma_f * g_n", KN_PER_M)
                        .with("gamma_f", factor)
                        .with("g_n", input.span().selfWeight().kilonewtonsPerMetre())
                        .publish("spanOwnWeight"),
                factor);
        if (input.site().dustSourceDistance() != null) {
            sheet.notChecked(
                    "Dust of 1 kPa on the members of the span; add it to span.selfWeight",
                    "Пыль 1 кПа на элементах пролётного строения; её следует включить в span.selfWeight",
                    MANUAL.at("4.9"));
        }
        Amount blockLoad = RouteLoads.onBlock(rack, layout, sheet);
        return new TrestleLoads(
                input,
                plan,
                rack,
                layout,
                wind,
                decks,
                LineLoads.all(rack, layout, decks, ownWeight, blockLoad),
                ownWeight,
                blockLoad,
                branches(input.block(), plan, layout, sheet));
    }

    double width() {
        return rack.stance().columnSpacing();
    }

    LineLoads heaviest() {
        return Governing.of(lines, line -> line.totalVertical().design());
    }

    /** The force of the branches that go to each support, the nearest one (4.28). */
    List<Amount> branchesBySupport() {
        List<Amount> forces =
                new ArrayList<>(Collections.nCopies(plan.supports().size(), Amount.ZERO));
        for (Branch branch : branches) {
            int support = plan.nearestSupport(branch.position());
            forces.set(support, forces.get(support).plus(branch.force()));
        }
        return forces;
    }

    /** The branches that leave between the supports, by the span that brings their force to them. */
    List<List<Branch>> branchesBySpan() {
        List<List<Branch>> bySpan = IntStream.range(0, plan.spans())
                .<List<Branch>>mapToObj(span -> new ArrayList<>())
                .toList();
        branches.stream()
                .filter(branch -> branch.position() != plan.supports().get(plan.nearestSupport(branch.position())))
                .forEach(branch -> bySpan.get(plan.spanAt(branch.position())).add(branch));
        return bySpan;
    }

    /** The sum over the decks of a load times each deck's weight in it. */
    Amount sum(IntFunction<Amount> load, ToDoubleFunction<Deck> weight) {
        return Amount.sum(IntStream.range(0, decks.size())
                .mapToObj(deck -> load.apply(deck).times(weight.applyAsDouble(decks.get(deck)))));
    }

    private static List<Branch> branches(TrestleBlock block, BlockPlan plan, Layout layout, Worksheet sheet) {
        List<Branch> branches = new ArrayList<>();
        List<TrestleBlock.Branch> listed = orNone(block.branches());
        boolean everywhere = isSet(block.branchAtEverySupport());
        Amount usual = Amount.ZERO;
        if (everywhere || listed.stream().anyMatch(branch -> branch.force() == null)) {
            usual = Amount.lastingWith(
                    RouteLoads.branchOnTrestle(null, layout, sheet).publish("branchLoad"), LoadFactors.SINGLE);
        } else if (block.branches() == null && block.branchAtEverySupport() == null) {
            sheet.defaultUsed("block.branches", Text.of("no branches", "ответвлений нет"), MANUAL.at("4.28"));
        }
        for (int support = 0; everywhere && support < plan.supports().size(); support++) {
            branches.add(new Branch(plan.supports().get(support), usual));
        }
        for (TrestleBlock.Branch branch : listed) {
            Amount force = branch.force() == null
                    ? usual
                    : Amount.lastingWith(
                            RouteLoads.branchOnTrestle(branch.force(), layout, sheet)
                                    .compute(),
                            LoadFactors.SINGLE);
            branches.add(new Branch(Math.min(branch.position().metres(), plan.length()), force));
        }
        return branches;
    }
}
