package org.trassa.support.loads;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.LayoutFigures;
import org.trassa.model.support.PipeBearing;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.SupportPlace;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** The loads when only the load per metre of route is known (4.4, 4.11-4.13, 4.25, 4.26, 4.29, 4.30). */
final class UnknownLayout implements Layout {
    /** From the lowest tier, for one, two and three tiers (4.13). */
    private static final List<List<Double>> TIER_SHARES =
            List.of(List.of(1.0), List.of(0.4, 0.6), List.of(0.3, 0.3, 0.4));

    private static final double CANTILEVER_LOAD = 1.2;
    private static final double CANTILEVER_FRICTION = 0.3;
    private static final double SPAN_FRICTION = 0.15;
    private static final Localized BY_FIGURE = Text.of("the manual's distribution", "распределение по пособию");

    private final Rack rack;
    private final Stance stance;
    private final LayoutFigures figures;
    private final double loadPerMetre;
    private final double travel;
    private final double heavierSide;
    private final List<Amount> intensities = new ArrayList<>();
    /** The force along the route on the more loaded column or line of spans, from one traverse of every tier. */
    private final Amount along;

    UnknownLayout(Rack rack, double travel, Worksheet sheet) {
        this.rack = rack;
        this.travel = rack.pipework().hasRollers() ? travel : 0;
        stance = rack.stance();
        figures = rack.pipework().figuresOrNone();
        loadPerMetre = sheet.step(
                        "Normative load per metre of route", "Нормативная нагрузка на 1 м трассы", MANUAL.at("4.4"))
                .found("q", sizeOr(rack.pipework().loadPerMetre(), 0), KN_PER_M)
                .publish("loadPerMetre");
        for (int tier = 0; tier < rack.tiers(); tier++) {
            intensities.add(Amount.lastingWith(
                    rack.tierSheet(tier, sheet)
                            .step(
                                    "Design load per metre of traverse",
                                    "Расчётная нагрузка на 1 м траверсы",
                                    MANUAL.at("4.11 (1), 4.13"))
                            .formula("p = gamma_f * k_t * q * a / b", KN_PER_M)
                            .with("gamma_f", LoadFactors.SINGLE)
                            .with("k_t", share(rack, tier))
                            .with("q", loadPerMetre)
                            .with("a", rack.spacing())
                            .with("b", stance.length())
                            .publish("traverseLoad"),
                    LoadFactors.SINGLE));
        }
        heavierSide = sheet.step(
                        "Share of the heavier side",
                        "Доля нагрузки на более нагруженную сторону",
                        MANUAL.at(rack.trestle() ? "4.12, fig. 19" : "4.12, fig. 18"))
                .found(
                        "alpha",
                        rack.trestle() ? byLoad(loadPerMetre, 0.65, 0.6, 0.55) : requireNonNull(figures.heavierSide()),
                        ONE)
                .at("q", loadPerMetre)
                .publish("heavierSideShare");
        along = Amount.lastingWith(
                rack.trestle() ? onSpans(loadPerMetre, rack, sheet) : onColumns(loadPerMetre, rack, sheet),
                LoadFactors.SINGLE);
        remarks(rack, sheet);
    }

    @Override
    public double loadPerMetre() {
        return loadPerMetre;
    }

    @Override
    public double tierShare(int tier) {
        return share(rack, tier);
    }

    @Override
    public List<Weight> weights(int tier) {
        double cantilever = Objects.requireNonNullElse(figures.cantileverLoad(), CANTILEVER_LOAD);
        return stance.zones().stream()
                .map(zone -> new Weight(tier, zone, onZone(tier, zone, cantilever, 1), Amount.ZERO, null))
                .toList();
    }

    @Override
    public boolean listsPipes() {
        return false;
    }

    @Override
    public AlongLoads sliding(int tier) {
        return strips(
                tier, Objects.requireNonNullElse(figures.cantileverFriction(), CANTILEVER_FRICTION), SPAN_FRICTION);
    }

    @Override
    public Optional<AlongLoads> fixed(int tier) {
        return Optional.ofNullable(figures.fixedCantilever())
                .map(cantilever -> strips(tier, cantilever, Objects.requireNonNullElse(figures.fixedSpan(), 0.0)));
    }

    @Override
    public List<Amount> rolling(int tier) {
        return weights(tier).stream().map(weight -> weight.full().times(travel)).toList();
    }

    @Override
    public ColumnCase onColumn(Side side, LoadState state) {
        boolean working = state != LoadState.LIGHTEST;
        double part = stance.single() ? 1 : state == LoadState.LIGHT ? 1 - heavierSide : heavierSide;
        // Each side's share acts at the middle of its half of the traverse.
        double lever = stance.single() ? (2 * heavierSide - 1) * stance.length() / 4 : 0;
        boolean anchor = rack.place().anchors() && !rack.trestle();
        double skew = rack.pipework().bearing().skew();
        List<ColumnLoad> tiers = new ArrayList<>();
        for (int tier = 0; tier < rack.tiers(); tier++) {
            Amount whole = intensities.get(tier).times(working ? stance.length() : 0);
            Amount vertical = (state == LoadState.LIGHT ? whole.favourable() : whole).times(part);
            Amount force = along.times(working ? tierShare(tier) : 0);
            Amount turned = force.times(rack.nearBend() ? 1 : 0);
            tiers.add(new ColumnLoad(
                    vertical,
                    vertical.times(state == LoadState.LEANING_LEFT ? -lever : lever),
                    new Worst(force, BY_FIGURE),
                    working && stance.single()
                            ? (anchor ? fixed(tier).orElseThrow() : sliding(tier))
                                    .byOffset(offset -> Math.max(offset, 0))
                                    .amount()
                            : Amount.ZERO,
                    vertical.times(anchor ? 0 : travel),
                    turned.times(StrictMath.cos(skew)),
                    turned.times(StrictMath.sin(skew))));
        }
        return new ColumnCase(state, tiers, working);
    }

    private Amount onZone(int tier, Strip zone, double cantilever, double span) {
        return intensities.get(tier).times(zone.length() * (stance.inSpan(zone.middle()) ? span : cantilever));
    }

    /** The span and the cantilevers are loaded separately or together. */
    private AlongLoads strips(int tier, double cantilever, double span) {
        List<Strip> zones = stance.zones();
        return new Arranged(zones, influence -> {
            Amount ofSpan = Amount.ZERO;
            Amount ofCantilevers = Amount.ZERO;
            for (int i = 0; i < zones.size(); i++) {
                Amount effect = onZone(tier, zones.get(i), cantilever, span).times(influence.applyAsDouble(i));
                if (stance.inSpan(zones.get(i).middle())) {
                    ofSpan = effect;
                } else {
                    ofCantilevers = ofCantilevers.plus(effect);
                }
            }
            return new Worst(ofSpan.magnitude(), Text.of("span loaded", "загружен пролёт"))
                    .orLarger(new Worst(ofCantilevers.magnitude(), Text.of("cantilevers loaded", "загружены консоли")))
                    .orLarger(new Worst(
                            ofSpan.plus(ofCantilevers).magnitude(), Text.of("all loaded", "загружена вся траверса")));
        });
    }

    private static double share(Rack rack, int tier) {
        return TIER_SHARES.get(rack.tiers() - 1).get(tier);
    }

    /** The three bands of figures 19 and 24. */
    private static double byLoad(double load, double light, double medium, double heavy) {
        return load <= 10 ? light : load <= 30 ? medium : heavy;
    }

    private static double onSpans(double load, Rack rack, Worksheet sheet) {
        double share = sheet.step(
                        "Share of friction on the heavier line of spans",
                        "Коэффициент распределения сил трения",
                        MANUAL.at("4.30, fig. 24"))
                .found("gamma", byLoad(load, 0.1, 0.09, 0.08), ONE)
                .at("q", load)
                .publish("frictionShare");
        return sheet.step(
                        "Friction on that line from one traverse of every tier",
                        "Сила трения на этот ряд от одной траверсы каждого яруса",
                        MANUAL.at("4.30"))
                .formula("F = gamma_f * gamma * q * a", KN)
                .with("gamma_f", LoadFactors.SINGLE)
                .with("gamma", share)
                .with("q", load)
                .with("a", rack.spacing())
                .compute();
    }

    private static double onColumns(double load, Rack rack, Worksheet sheet) {
        LayoutFigures figures = rack.pipework().figuresOrNone();
        double intermediate = sheet.step(
                        "Friction on a column of an intermediate support",
                        "Сила трения на колонну промежуточной опоры",
                        MANUAL.at("4.26, fig. 23"))
                .formula("P_x = gamma_f * k * q * a", KN)
                .with("gamma_f", LoadFactors.SINGLE)
                .with("k", requireNonNull(figures.columnFriction()))
                .with("q", load)
                .with("a", rack.spacing())
                .compute();
        SupportPlace place = rack.place();
        if (!place.anchors()) {
            return intermediate;
        }
        double near = sizeOr(place.frictionLength(), 0);
        double far = sizeOr(place.farFrictionLength(), near);
        if (Math.abs(near - far) > rack.spacing() + RackGeometry.SAME_LENGTH) {
            throw Rejection.outOfRange(
                    "place.farFrictionLength",
                    "Formula (2) is for an anchor in the middle of its block: the two sides may differ by one spacing, {} m. List the pipes, or work it as an end anchor.",
                    rack.spacing());
        }
        boolean end = place.role() == SupportPlace.Role.END_ANCHOR;
        double total = sheet.step(
                        "Load along the route on the anchor support",
                        "Нагрузка вдоль трассы на анкерную опору",
                        MANUAL.at(end ? "4.26 (3)" : "4.26 (2)"))
                .formula(end ? "P_a = gamma_f * (0.15 * l + 4) * q" : "P_a = gamma_f * (0.03 * l + 2) * q", KN)
                .with("gamma_f", LoadFactors.SINGLE)
                .with("l", Math.max(near, far))
                .with("q", load)
                .publish("anchorLoad");
        return sheet.step(
                        "Its part on the more loaded column",
                        "Её часть на наиболее нагруженную колонну",
                        MANUAL.at("4.26, 4.23 note 1"))
                .formula("P_c = max(alpha * P_a, P_x)", KN)
                .with("alpha", rack.stance().single() ? 1 : requireNonNull(figures.heavierSide()))
                .with("P_a", total)
                .with("P_x", intermediate)
                .compute();
    }

    private static void remarks(Rack rack, Worksheet sheet) {
        sheet.notChecked(
                "That there are more than four pipes, none so heavy that it needs the actual layout",
                "Что трубопроводов более четырёх и ни один не требует расчёта по фактической раскладке",
                MANUAL.at("4.4, note"));
        if (!rack.stance().single()) {
            sheet.restored(
                    MANUAL.at("fig. 17, fig. 22"),
                    "1.2 p and 0.3 p on the cantilevers and p and 0.15 p in the span, as example 3 takes them.",
                    "1,2p и 0,3p на консолях, p и 0,15p в пролёте, как в примере 3.");
        } else {
            sheet.restored(
                    MANUAL.at("fig. 17, fig. 18"),
                    "the load is even along each half of the traverse.",
                    "нагрузка равномерна по каждой половине траверсы.");
        }
        if (rack.pipework().bearing() != PipeBearing.SLIDING) {
            sheet.warn(
                    "For an unknown layout the manual's friction does not depend on the bearing; it fits steel sliding on steel.",
                    "При неизвестной раскладке силы трения по пособию не зависят от типа опорных частей и отвечают скольжению стали по стали.");
        }
        if (!orNone(rack.pipework().walkways()).isEmpty()) {
            sheet.warn(
                    "The walkways' loads count as part of the load per metre (4.4), and are not added.",
                    "Нагрузки от мостиков входят в нагрузку на 1 м трассы (п. 4.4) и отдельно не добавляются.");
        }
    }
}
