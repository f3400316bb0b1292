package org.trassa.support.trestle;

import static java.util.Objects.requireNonNull;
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
import org.jspecify.annotations.Nullable;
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
import org.trassa.support.seismic.RackShaking;

/** The columns of every support of a block, with or without an anchor support (5.4-5.8, 5.14, 5.15). */
final class TrestleSupports {
    static final Localized ANCHOR = Text.of("Anchor support", "Анкерная опора");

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

    /** The greatest seismic force across the route on any support, in kN; 0 without an earthquake. */
    static double greatestSeismicForce(TrestleLoads loads) {
        if (loads.input().earthquake() == null) {
            return 0;
        }
        Worksheet scratch = Worksheet.summary();
        TrestleSupports supports = new TrestleSupports(loads, scratch);
        BlockEarthquake quake = requireNonNull(
                supports.earthquake(supports.columns(loads.input().columns().section(), false, scratch), scratch));
        double longest = loads.plan().longestTributary();
        double force =
                quake.onIntermediate(1, Text.verbatim(""), longest, longest).across();
        TrestleBlock.Anchor anchor = loads.input().block().anchor();
        return anchor == null
                ? force
                : Math.max(
                        force,
                        quake.onAnchor(
                                        supports.columns(anchor.section(), false, Worksheet.summary()),
                                        loads.plan().tributary(anchor.support() - 1))
                                .across());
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
        Function<LineLoads, Amount> pull = line -> line.working() ? process : Amount.ZERO;
        Function<Support, List<ColumnForces>> forces = support -> forces(columns, support, pull, line -> Amount.ZERO);
        List<Support> supports = survey(climate, forces, sheet, part);
        List<Support> decisive = decisive(supports);
        List<ColumnForces> sets = new ArrayList<>();
        decisive.forEach(support -> sets.addAll(forces.apply(support)));
        BlockEarthquake quake = earthquake(columns, sheet);
        for (int i = 0; quake != null && i < decisive.size(); i++) {
            Support support = decisive.get(i);
            // An envelope stands for supports of every length, of which the shortest has the greatest dynamic factor.
            double swaying =
                    supports.contains(support) ? support.tributary() : -greatest(supports, other -> -other.tributary());
            sets.addAll(shaken(
                    columns,
                    support,
                    pull,
                    line -> Amount.ZERO,
                    quake,
                    quake.onIntermediate(i + 1, support.name(), support.tributary(), swaying)));
        }
        ColumnDesign.Top top = plan.anchor().isEmpty()
                ? ColumnDesign.Top.FREE
                : hinged ? ColumnDesign.Top.PENDULUM : ColumnDesign.Top.LED;
        ColumnDesign.write(columns, sets, top, input.materials(), part);
        Foundations.check(input.foundation(), "foundation", columns, sets, sheet);
        TrestleBlock.Anchor anchor = input.block().anchor();
        if (anchor != null) {
            anchor(anchor, climate, quake, sheet.part("anchor", ANCHOR));
        }
    }

    private @Nullable BlockEarthquake earthquake(Columns columns, Worksheet sheet) {
        if (input.earthquake() == null) {
            RackShaking.absent(sheet);
            return null;
        }
        TrestleBlock.Anchor anchor = input.block().anchor();
        return new BlockEarthquake(
                input.earthquake(),
                loads,
                columns,
                anchor == null ? null : columns(anchor.section(), false, Worksheet.summary()),
                sheet);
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

    private void anchor(
            TrestleBlock.Anchor anchor, ClimateForces climate, @Nullable BlockEarthquake quake, Worksheet sheet) {
        Worksheet part = sheet.part("column", Text.of("Columns", "Колонны"));
        Columns columns = columns(anchor.section(), false, part);
        loadsOn(anchor.support() - 1, part);
        Support support = support(anchor.support() - 1, climate.onAnchor(part));
        // It is a cantilever up to the tiers on which the pipes are fixed (5.8).
        Function<LineLoads, Amount> pull = line -> Amount.sum(line.process().stream());
        Function<LineLoads, Amount> moment = line -> loads.sum(line.process()::get, Deck::rise);
        List<ColumnForces> sets = new ArrayList<>(forces(columns, support, pull, moment));
        if (quake != null) {
            sets.addAll(shaken(columns, support, pull, moment, quake, quake.onAnchor(columns, support.tributary())));
        }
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
        List<ColumnForces> sets = new ArrayList<>();
        for (LineLoads line : lines()) {
            for (boolean toRight : List.of(true, false)) {
                sets.add(columns.under(
                        actions(support, line, toRight, true, along.apply(line), alongMoment.apply(line)),
                        Amount.ZERO));
            }
        }
        return sets;
    }

    private List<ColumnForces> shaken(
            Columns columns,
            Support support,
            Function<LineLoads, Amount> along,
            Function<LineLoads, Amount> alongMoment,
            BlockEarthquake quake,
            BlockEarthquake.Forces seismic) {
        List<ColumnForces> sets = new ArrayList<>();
        for (LineLoads line : lines()) {
            if (line.state() != LoadState.OPERATION && line.state() != LoadState.LIGHT) {
                continue;
            }
            for (boolean toRight : List.of(true, false)) {
                ColumnActions calm = actions(support, line, toRight, false, along.apply(line), alongMoment.apply(line));
                quake.combinations(place(support, line), line.name(), calm, seismic)
                        .forEach(actions -> sets.add(columns.under(actions, Amount.ZERO)));
            }
        }
        return sets;
    }

    /** An unknown layout's heaviest state is its operation, and its two sides are alike. */
    private List<LineLoads> lines() {
        return loads.lines().stream()
                .filter(line ->
                        loads.layout().listsPipes() || (line.state() != LoadState.HEAVIEST && line.side() != Side.LEFT))
                .toList();
    }

    /** The weather is the wind and the climate's temperature. */
    private ColumnActions actions(
            Support support, LineLoads line, boolean toRight, boolean weather, Amount along, Amount alongMoment) {
        IntFunction<Amount> wind = deck -> loads.decks().get(deck).wind().times(weather ? support.tributary() : 0);
        Amount branch = line.working() ? support.branch() : Amount.ZERO;
        Amount couple = loads.sum(wind, Deck::rise)
                .plus(loads.sum(deck -> branch, deck -> deck.share() * deck.rise()))
                .times(1 / loads.width());
        ColumnActions.Level top = new ColumnActions.Level(
                line.totalVertical()
                        .times(support.tributary())
                        .plus(couple.times((line.side() == Side.RIGHT) == toRight ? 1 : -1)),
                along.plus(ClimateForces.asLoad(weather ? support.temperature() : 0)),
                alongMoment,
                loads.sum(wind, deck -> 1).plus(branch.times(branchFactor)),
                Amount.ZERO);
        return new ColumnActions(
                ColumnActions.named(place(support, line), line.name(), toRight),
                line.side(),
                toRight,
                line.state().light(),
                List.of(top),
                Amount.ZERO,
                false);
    }

    private static Localized place(Support support, LineLoads line) {
        return Text.of("{}. {}", "{}. {}", support.name(), line.side());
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
