package org.trassa.support.member;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.frame.Loading;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Stance;
import org.trassa.support.loads.Strip;
import org.trassa.support.loads.Weight;

/**
 * A traverse under every pattern of vertical load. In operation a zone's pipes are there or not; while one pipe is
 * tested or upset, the pipes of each other zone are working or empty.
 */
final class VerticalBending {
    /** One pattern, solved. */
    record Pattern(Localized name, OverhungBeam.Bent bent, double sagging, double hogging, double shear) {}

    private final OverhungBeam beam;
    private final Stance stance;
    private final List<Weight> weights;
    private final Amount ownWeight;
    private final int allZones;
    private final List<Pattern> working = new ArrayList<>();
    private final List<Pattern> all = new ArrayList<>();
    private final List<Sag> sags = new ArrayList<>();
    private final double serviceMoment;

    VerticalBending(
            OverhungBeam beam,
            Stance stance,
            Section section,
            Amount ownWeight,
            List<Weight> weights,
            boolean eachZone) {
        this.beam = beam;
        this.stance = stance;
        this.weights = weights;
        this.ownWeight = ownWeight;
        allZones = (1 << beam.zones().size()) - 1;
        double moment = 0;
        for (int zones = allZones; zones > 0; zones--) {
            // A set of zones is its bits; with only the load per metre, the two cantilevers go together.
            if (eachZone || beam.zones().size() < 3 || (zones & 1) == zones >> 2) {
                working.add(solve(name(zones), loading(zones, false, Amount::design)));
                sags.addAll(beam.solve(loading(zones, false, amount -> amount.withCreep(section.creep())))
                        .sags());
                OverhungBeam.Bent service = beam.solve(loading(zones, false, Amount::service));
                moment = Math.max(moment, Math.max(service.sagging(), service.hogging()));
            }
        }
        serviceMoment = moment;
        all.addAll(working);
        for (Weight weight : weights) {
            Weight.Overload overload = weight.overload();
            for (int zones = allZones; overload != null && zones > 0; zones--) {
                if (holds(zones, weight)) {
                    Loading loading = loading(zones, true, Amount::design);
                    beam.load(
                            loading,
                            weight.place(),
                            overload.amount().design() - weight.full().design());
                    all.add(solve(Text.of("{}, {}", "{}, {}", name(zones), overload.cause()), loading));
                }
            }
        }
    }

    /** The patterns of operation, the fully loaded one first. */
    List<Pattern> working() {
        return working;
    }

    List<Pattern> all() {
        return all;
    }

    List<OverhungBeam.Station> stations(List<Strip> loads, int divisions) {
        return beam.stations(loads, divisions);
    }

    List<Sag> sags() {
        return sags;
    }

    double serviceMoment() {
        return serviceMoment;
    }

    private Pattern solve(Localized name, Loading loading) {
        OverhungBeam.Bent bent = beam.solve(loading);
        return new Pattern(name, bent, bent.sagging(), bent.hogging(), bent.shear());
    }

    private Loading loading(int zones, boolean othersStay, ToDoubleFunction<Amount> level) {
        Loading loading = new Loading();
        beam.load(loading, stance.whole(), level.applyAsDouble(ownWeight));
        for (Weight weight : weights) {
            beam.load(
                    loading,
                    weight.place(),
                    level.applyAsDouble(
                            holds(zones, weight) ? weight.full() : othersStay ? weight.empty() : Amount.ZERO));
        }
        return loading;
    }

    private boolean holds(int zones, Weight weight) {
        return (zones >> beam.zoneOf(weight.place().middle()) & 1) == 1;
    }

    private Localized name(int zones) {
        if (zones == allZones) {
            return Text.of("All loaded", "Загружена вся траверса");
        }
        return switch (stance.single() && zones == 2 ? 4 : zones) {
            case 1 -> Text.of("Left cantilever loaded", "Загружена левая консоль");
            case 2 -> Text.of("Span loaded", "Загружен пролёт");
            case 3 -> Text.of("Left cantilever and span loaded", "Загружены левая консоль и пролёт");
            case 4 -> Text.of("Right cantilever loaded", "Загружена правая консоль");
            case 5 -> Text.of("Cantilevers loaded", "Загружены консоли");
            default -> Text.of("Span and right cantilever loaded", "Загружены пролёт и правая консоль");
        };
    }
}
