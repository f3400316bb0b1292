package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.isSet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.MemberSection;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.TrestleBlock;
import org.trassa.model.support.TrestleInput;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadState;
import org.trassa.support.loads.Side;
import org.trassa.support.member.ColumnActions;
import org.trassa.support.member.ColumnDesign;
import org.trassa.support.member.ColumnForces;
import org.trassa.support.member.Columns;
import org.trassa.support.member.Foundations;
import org.trassa.support.member.Section;

/** The columns of every support of a block, with or without an anchor support (5.4-5.8, 5.14, 5.15). */
final class TrestleSupports {
    /** The most supports whose combinations are all kept; beyond it, like ones are merged into their envelope. */
    private static final int MOST_KEPT = 8;

    /** What sets one support apart from another: in m and kN. */
    private record Support(Localized name, double tributary, Amount branch, double temperature) {
        boolean covers(Support other) {
            return Math.abs(tributary - other.tributary) < RackGeometry.SAME_LENGTH
                    && branch.design() >= other.branch.design()
                    && temperature >= other.temperature - 1e-9;
        }
    }

    private final TrestleLoads loads;
    private final TrestleInput input;
    private final BlockPlan plan;
    private final List<Amount> branches;
    /** How many times its even share of a branch's force one column takes. */
    private final double branchFactor;

    private TrestleSupports(TrestleLoads loads, Worksheet sheet) {
        this.loads = loads;
        input = loads.input();
        plan = loads.plan();
        branches = loads.branchesBySupport();
        boolean shared = input.columns().bracing() != null || loads.branches().isEmpty();
        branchFactor = shared
                ? 1
                : 2
                        * sheet.orDefault(
                                input.block().branchShare(), 1, "block.branchShare", MANUAL.at("4.28, example 4"));
    }

    static void design(TrestleLoads loads, Worksheet sheet) {
        new TrestleSupports(loads, sheet).run(sheet);
    }

    private void run(Worksheet sheet) {
        Worksheet part =
                sheet.part("column", Text.of("Columns of the intermediate supports", "Колонны промежуточных опор"));
        boolean hinged = isSet(input.columns().hingedBase());
        Columns columns = columns(input.columns().section(), hinged, part);
        ClimateForces climate = new ClimateForces(input, plan, columns.section(), sheet);
        Amount process = plan.anchor().isPresent()
                ? Amount.ZERO
                : loads.blockLoad().times(1.0 / (2 * plan.supports().size()));
        if (plan.anchor().isEmpty()) {
            part.step(
                            "Process load on one column",
                            "Технологическая нагрузка на одну колонну",
                            MANUAL.at("5.4, note 2"))
                    .formula("P_x = P_b / n", KN)
                    .with("P_b", loads.blockLoad().design())
                    .with("n", 2 * plan.supports().size())
                    .publish("processForce");
        }
        Function<Support, List<ColumnForces>> forces = support ->
                forces(columns, support, line -> line.working() ? process : Amount.ZERO, line -> Amount.ZERO);
        List<Support> supports = survey(climate, forces, sheet, part);
        List<ColumnForces> sets = decisive(supports).stream()
                .flatMap(support -> forces.apply(support).stream())
                .toList();
        ColumnDesign.Top top = plan.anchor().isEmpty()
                ? ColumnDesign.Top.FREE
                : hinged ? ColumnDesign.Top.PENDULUM : ColumnDesign.Top.LED;
        ColumnDesign.write(columns, sets, top, input.materials(), part);
        Foundations.check(input.foundation(), "foundation", columns, sets, sheet);
        TrestleBlock.Anchor anchor = input.block().anchor();
        if (anchor != null) {
            anchor(anchor, climate, sheet.part("anchor", Text.of("Anchor support", "Анкерная опора")));
        }
    }

    /** Tabulates every intermediate support, and shows the working for the most loaded one. */
    private List<Support> survey(
            ClimateForces climate, Function<Support, List<ColumnForces>> forces, Worksheet sheet, Worksheet part) {
        SheetTable table = sheet.table(
                        "supports",
                        "Greatest design forces in a column of each intermediate support",
                        "Наибольшие расчётные усилия в колонне каждой промежуточной опоры")
                .column("support", "Support", "Опора", ONE)
                .column("position", "Position", "Положение", M)
                .column("movement", "Movement", "Перемещение верха", M)
                .column("temperatureForce", "Force from temperature", "Сила от температуры", KN)
                .column("axial", "Axial force", "Продольная сила", KN)
                .column("momentAlong", "Moment along", "Момент вдоль трассы", KN_M)
                .column("momentAcross", "Moment across", "Момент поперёк трассы", KN_M)
                .drawn(Drawing.curves(
                        Text.of("Moments in the columns", "Моменты в колоннах"),
                        "position",
                        "momentAlong",
                        "momentAcross"));
        List<Integer> numbers = IntStream.rangeClosed(0, plan.spans())
                .filter(i -> i != plan.anchor().orElse(-1))
                .boxed()
                .toList();
        List<Support> supports = new ArrayList<>();
        for (int i : numbers) {
            Worksheet trial = Worksheet.summary();
            double movement = climate.movement(i, trial);
            Support support = support(i, climate.force(movement, trial));
            List<ColumnForces> sets = forces.apply(support);
            supports.add(support);
            table.row(i + 1, plan.supports().get(i), movement, support.temperature())
                    .numbers(
                            greatest(sets, set -> set.axial().design()),
                            greatest(sets, set -> set.along().peak()),
                            greatest(sets, set -> set.across().peak()));
        }
        double longest = greatest(numbers, plan::tributary) - RackGeometry.SAME_LENGTH;
        int shown = Governing.of(
                numbers,
                i -> plan.tributary(i) < longest
                        ? -1
                        : Math.rint(1e3 * Math.abs(plan.supports().get(i) - plan.stillAt())));
        Worksheet working = part.under(Text.of("Support {}", "Опора {}", shown + 1));
        climate.force(climate.movement(shown, working), working);
        loadsOn(shown, working);
        return supports;
    }

    private void anchor(TrestleBlock.Anchor anchor, ClimateForces climate, Worksheet sheet) {
        Worksheet part = sheet.part("column", Text.of("Columns", "Колонны"));
        Columns columns = columns(anchor.section(), false, part);
        loadsOn(anchor.support() - 1, part);
        Support support = support(anchor.support() - 1, climate.onAnchor(part));
        // It is a cantilever up to the tiers on which the pipes are fixed (5.8).
        List<ColumnForces> sets = forces(
                columns,
                support,
                line -> Amount.sum(line.process().stream()),
                line -> loads.sum(line.process()::get, Deck::rise));
        ColumnDesign.write(columns, sets, ColumnDesign.Top.FREE, input.materials(), part);
        Foundations.check(input.anchorFoundation(), "anchorFoundation", columns, sets, sheet);
        if (input.needsFrame()) {
            sheet.notChecked(
                    "The part of the anchor support above its columns, which brings the tiers' process loads down",
                    "Часть анкерной опоры выше колонн, передающая технологические нагрузки ярусов",
                    MANUAL.at("3.16, 5.8"));
        }
    }

    private void loadsOn(int support, Worksheet sheet) {
        double length = plan.tributary(support);
        sheet.step("Vertical load from the spans", "Вертикальная нагрузка от пролётных строений", MANUAL.at("5.7"))
                .formula("P = p * l", KN)
                .with("p", loads.heaviest().totalVertical().design())
                .with("l", length)
                .publish("spanLoad");
        sheet.step("Wind on the support", "Ветровая нагрузка на опору", MANUAL.at("4.31"))
                .formula("W = sum(w) * l", KN)
                .withAll(
                        "w",
                        loads.decks().stream()
                                .mapToDouble(deck -> deck.wind().design())
                                .toArray())
                .with("l", length)
                .publish("windForce");
    }

    private Support support(int index, double temperature) {
        return new Support(
                Text.of("Support {}", "Опора {}", index + 1), plan.tributary(index), branches.get(index), temperature);
    }

    private Columns columns(MemberSection section, boolean hinged, Worksheet sheet) {
        Columns.Scheme scheme = new Columns.Scheme(
                List.of(input.columns().height().metres()), hinged, hinged ? OptionalInt.of(0) : OptionalInt.empty());
        return new Columns(
                input.columns(),
                Section.of(section, input.materials(), sheet),
                scheme,
                loads.rack().stance(),
                loads.wind(),
                input.materials(),
                sheet);
    }

    private List<ColumnForces> forces(
            Columns columns,
            Support support,
            Function<LineLoads, Amount> along,
            Function<LineLoads, Amount> alongMoment) {
        IntFunction<Amount> wind = deck -> loads.decks().get(deck).wind().times(support.tributary());
        List<ColumnForces> sets = new ArrayList<>();
        for (LineLoads line : loads.lines()) {
            // An unknown layout's heaviest state is its operation, and its two sides are alike.
            if (!loads.layout().listsPipes() && (line.state() == LoadState.HEAVIEST || line.side() == Side.LEFT)) {
                continue;
            }
            Amount branch = line.working() ? support.branch() : Amount.ZERO;
            Amount across = loads.sum(wind, deck -> 1).plus(branch.times(branchFactor));
            Amount couple = loads.sum(wind, Deck::rise)
                    .plus(loads.sum(deck -> branch, deck -> deck.share() * deck.rise()))
                    .times(1 / loads.width());
            for (boolean toRight : List.of(true, false)) {
                Amount vertical = line.totalVertical()
                        .times(support.tributary())
                        .plus(couple.times((line.side() == Side.RIGHT) == toRight ? 1 : -1));
                ColumnActions.Level top = new ColumnActions.Level(
                        vertical,
                        along.apply(line).plus(ClimateForces.asLoad(support.temperature())),
                        alongMoment.apply(line),
                        across,
                        Amount.ZERO);
                Localized name = ColumnActions.named(
                        Text.of("{}. {}", "{}. {}", support.name(), line.side()), line.name(), toRight);
                sets.add(columns.under(
                        new ColumnActions(
                                name, line.side(), toRight, line.state().light(), List.of(top), Amount.ZERO),
                        Amount.ZERO));
            }
        }
        return sets;
    }

    /** Leaves out each support that another one of the same tributary length outdoes. */
    private static List<Support> decisive(List<Support> supports) {
        List<Support> kept = new ArrayList<>();
        for (Support support : supports) {
            if (kept.stream().noneMatch(other -> other.covers(support))) {
                kept.removeIf(support::covers);
                kept.add(support);
            }
            if (kept.size() > MOST_KEPT) {
                return envelope(supports);
            }
        }
        return kept;
    }

    /** Every force is linear in the tributary length, so its two extremes stand for all the supports. */
    private static List<Support> envelope(List<Support> supports) {
        Amount branch =
                Governing.of(supports, support -> support.branch().design()).branch();
        double temperature = greatest(supports, Support::temperature);
        return List.of(
                new Support(
                        Text.of("Envelope, longest spans", "Огибающая, наибольшие пролёты"),
                        greatest(supports, Support::tributary),
                        branch,
                        temperature),
                new Support(
                        Text.of("Envelope, shortest spans", "Огибающая, наименьшие пролёты"),
                        -greatest(supports, support -> -support.tributary()),
                        branch,
                        temperature));
    }

    private static <T> double greatest(List<T> items, ToDoubleFunction<T> measure) {
        return items.stream().mapToDouble(measure).max().orElseThrow();
    }
}
