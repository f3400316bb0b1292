package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.orNone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.PipeBearing;
import org.trassa.model.support.RackPipe;
import org.trassa.model.support.SupportPlace;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;

/** The loads of listed pipes (4.5-4.10, 4.14, 4.18-4.24). */
final class KnownLayout implements Layout {
    /** 600 kN/cm. */
    private static final double STIFFEST = 60_000;

    private final Rack rack;
    private final Stance stance;
    private final double travel;
    private final List<List<PipeLoad>> pipes = new ArrayList<>();
    private final List<Weight> weights = new ArrayList<>();
    private final List<TierPipes> working = new ArrayList<>();
    private final List<FrictionRule> columnRules = new ArrayList<>();
    private final double loadPerMetre;

    KnownLayout(Rack rack, double travel, Worksheet sheet) {
        this.rack = rack;
        this.travel = travel;
        stance = rack.stance();
        List<PipeLoad> all = PipeLoad.ofAll(rack, sheet);
        all.forEach(pipe -> weights.add(pipe.weight()));
        weights.addAll(Cover.on(rack, all, sheet));
        loadPerMetre = sheet.step(
                        "Normative load per metre of route",
                        "Нормативная нагрузка на 1 м трассы",
                        MANUAL.at("4.4, 4.10"))
                .formula("q = P_n / a", KN_PER_M)
                .with("P_n", Amount.sum(weights, Weight::full).service())
                .with("a", rack.spacing())
                .publish("loadPerMetre");
        double overload = Balance.overload(stance, weights, sheet);
        for (int tier = 0; tier < rack.tiers(); tier++) {
            int index = tier;
            pipes.add(all.stream().filter(pipe -> pipe.weight().tier() == index).toList());
            working.add(new TierPipes(rack, pipes.get(tier), Weight::full));
            columnRules.add(columnRule(tier, overload, rack.tierSheet(tier, sheet)));
        }
        if (rack.place().role() == SupportPlace.Role.MIDDLE_ANCHOR) {
            sheet.step(
                            "Factor on the smaller side's load",
                            "Коэффициент к меньшей из встречных нагрузок",
                            MANUAL.at("4.23"))
                    .found("k", TierPipes.relief(rack), ONE)
                    .publish("reliefFactor");
            if (rack.place().farFrictionLength() == null) {
                sheet.defaultUsed(
                        "place.farFrictionLength",
                        Text.of("the same as on the near side", "как с первой стороны"),
                        MANUAL.at("4.23"));
            }
        }
    }

    @Override
    public double loadPerMetre() {
        return loadPerMetre;
    }

    @Override
    public double tierShare(int tier) {
        return Amount.sum(weights(tier), Weight::full).service() / (loadPerMetre * rack.spacing());
    }

    @Override
    public List<Weight> weights(int tier) {
        return weights.stream().filter(weight -> weight.tier() == tier).toList();
    }

    @Override
    public boolean listsPipes() {
        return true;
    }

    @Override
    public AlongLoads sliding(int tier) {
        boolean bend = rack.nearBend();
        return working.get(tier)
                .sliding(
                        working.get(tier).generalRule(),
                        bearing -> Math.max(bearing.friction(), bend ? TierPipes.skewAlong(bearing) : 0));
    }

    @Override
    public Optional<AlongLoads> fixed(int tier) {
        return Optional.of(working.get(tier).fixed(working.get(tier).generalRule(), true));
    }

    @Override
    public List<Amount> rolling(int tier) {
        return working.get(tier).rolling(travel);
    }

    @Override
    public ColumnCase onColumn(Side side, LoadState state) {
        ToDoubleFunction<Weight> harm =
                weight -> harm(side, state, weight.place().middle());
        Function<Weight, Amount> steady = weight -> switch (state) {
            case OPERATION -> weight.full();
            case LIGHT -> weight.full().favourable();
            default -> harm.applyAsDouble(weight) > 0 ? weight.full() : weight.empty();
        };
        Weight overloaded = Governing.of(
                weights, weight -> harm.applyAsDouble(weight) * excess(weight).design());
        Weight.Overload overload = harm.applyAsDouble(overloaded) > 0 ? overloaded.overload() : null;
        List<ColumnLoad> tiers = new ArrayList<>();
        for (int tier = 0; tier < rack.tiers(); tier++) {
            List<Weight> loads = new ArrayList<>(weights(tier));
            if (overload != null && overloaded.tier() == tier) {
                loads.add(new Weight(tier, overloaded.place(), excess(overloaded), Amount.ZERO, null));
            }
            Amount vertical = Amount.sum(
                    loads,
                    weight -> steady.apply(weight)
                            .times(stance.share(side, weight.place().middle())));
            Amount leaning = Amount.sum(
                    loads,
                    weight -> steady.apply(weight)
                            .times(stance.single() ? weight.place().middle() : 0));
            tiers.add(withFriction(side, tier, vertical, leaning, new TierPipes(rack, pipes.get(tier), steady)));
        }
        return new ColumnCase(
                overload == null ? state : Text.of("{}, {}", "{}, {}", state, overload.cause()), tiers, true);
    }

    private ColumnLoad withFriction(Side side, int tier, Amount vertical, Amount leaning, TierPipes state) {
        FrictionRule rule = columnRules.get(tier);
        boolean anchor = rack.place().anchors() && !rack.trestle();
        // Table 4 gives the force on the more loaded column from the plain sum, without the lever rule.
        boolean summed = !anchor && (rule == FrictionRule.NON_SIMULTANEOUS || rule == FrictionRule.ALL_BARE);
        DoubleUnaryOperator share = offset -> summed ? 1 : stance.share(side, offset);
        Function<FrictionRule, AlongLoads> loads =
                by -> anchor ? state.fixed(by, true) : state.sliding(by, PipeBearing::friction);
        Amount twist = stance.single()
                ? loads.apply(state.generalRule()).byOffset(offset -> offset).amount()
                : Amount.ZERO;
        List<Amount> rolling = state.rolling(anchor ? 0 : travel);
        boolean bend = rack.nearBend();
        return new ColumnLoad(
                vertical,
                leaning,
                loads.apply(rule).byOffset(share),
                twist,
                Amount.sum(IntStream.range(0, rolling.size())
                        .mapToObj(i -> rolling.get(i)
                                .times(Math.abs(stance.share(
                                        side, pipes.get(tier).get(i).offset()))))),
                bend ? state.sliding(rule, TierPipes::skewAlong).byOffset(share).amount() : Amount.ZERO,
                bend
                        ? state.sliding(rule, TierPipes::skewAcross)
                                .byOffset(share)
                                .amount()
                        : Amount.ZERO);
    }

    /** How much a load at this offset drives the column towards the state. */
    private double harm(Side side, LoadState state, double offset) {
        return switch (state) {
            case OPERATION, LIGHT -> 0;
            case HEAVIEST -> stance.share(side, offset);
            case LIGHTEST -> -stance.share(side, offset);
            case LEANING_LEFT -> -offset;
            case LEANING_RIGHT -> offset;
        };
    }

    private static Amount excess(Weight weight) {
        Weight.Overload overload = weight.overload();
        return overload == null ? Amount.ZERO : overload.amount().minus(weight.full());
    }

    private FrictionRule columnRule(int tier, double overload, Worksheet sheet) {
        TierPipes tierPipes = working.get(tier);
        int lines = tierPipes.lineCount();
        sheet.step(
                        "Number of pipes, a heating pair counted as one",
                        "Число трубопроводов; тепловая сеть считается за один",
                        MANUAL.at("4.19"))
                .found("n", lines, ONE)
                .publish("pipeCount");
        FrictionRule rule = tierPipes.generalRule();
        if (rule == FrictionRule.PAIR_OR_HALF && !rack.trestle()) {
            if (allBare(sheet)) {
                rule = FrictionRule.ALL_BARE;
            } else if (tier == rack.tiers() - 1 && !rack.place().anchors() && flexibleAndEven(overload, sheet)) {
                rule = FrictionRule.NON_SIMULTANEOUS;
                double factor = sheet.step(
                                "Non-simultaneity factor", "Коэффициент неодновременности", MANUAL.at("table 4"))
                        .found("eta", Friction.coincidence(lines), ONE)
                        .at("n", lines)
                        .publish("coincidenceFactor");
                sheet.step(
                                "Friction on the more loaded column",
                                "Сила трения на наиболее нагруженную колонну",
                                MANUAL.at("4.19, table 4"))
                        .formula("P_x = eta * sum(F)", KN)
                        .with("eta", factor)
                        .withAll(
                                "F",
                                Friction.counted(tierPipes.effects(PipeBearing::friction, index -> 1)).stream()
                                        .mapToDouble(Amount::design)
                                        .toArray())
                        .compute();
            }
        }
        sheet.note(
                "friction-rule",
                Text.of(
                        "Friction of tier {} on the columns or spans: {}.",
                        "Силы трения яруса {} на колонны или пролётное строение: {}.",
                        tier + 1,
                        rule));
        return rule;
    }

    private boolean allBare(Worksheet sheet) {
        List<RackPipe> listed = orNone(rack.pipework().pipes());
        boolean bare = listed.stream().noneMatch(RackPipe::hasInsulation);
        if (bare && listed.stream().anyMatch(pipe -> pipe.insulated() == null)) {
            sheet.defaultUsed(
                    "pipework.pipes[].insulated",
                    Text.of(
                            "bare pipes, whose friction acts all at once",
                            "трубопроводы без изоляции, силы трения которых действуют одновременно"),
                    MANUAL.at("table 4, note 2"));
        }
        return bare;
    }

    private boolean flexibleAndEven(double overload, Worksheet sheet) {
        if (rack.stiffness().isEmpty()) {
            sheet.defaultUsed(
                    "stiffness",
                    Text.of("too stiff for table 4", "опора слишком жёсткая для табл. 4"),
                    MANUAL.at("4.19"));
            return false;
        }
        boolean applies = rack.stiffness().getAsDouble() <= STIFFEST && overload <= Balance.MOST_OVERLOAD;
        if (applies) {
            sheet.restored(
                    MANUAL.at("4.19, fig. 18"),
                    "the load counts as even enough for table 4 if neither side is overloaded by more than the 20 % of 2.11.",
                    "нагрузка считается достаточно равномерной для табл. 4 при перегрузке одной стороны не более 20 % по п. 2.11.");
        }
        return applies;
    }
}
