package org.trassa.support.member;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trassa.support.frame.Diagram;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Effect;
import org.trassa.support.frame.Extremes;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.FrameSolver;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Member;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;
import org.trassa.support.loads.Stance;
import org.trassa.support.loads.Strip;

/** A straight beam on two supports with any overhangs, or clamped at one. Loads are positive downward. */
public final class OverhungBeam {
    private static final double SAME_PLACE = 1e-9;

    /** A cantilever or the span. */
    public record Zone(Member member, Strip strip, boolean cantilever) {
        double distance(double place) {
            double distance = place - strip.from();
            return distance < SAME_PLACE ? 0 : distance > member.length() - SAME_PLACE ? member.length() : distance;
        }
    }

    /** A section of a zone, just before or just past a place. */
    record Station(int zone, double place, boolean past) {}

    private final List<Zone> zones = new ArrayList<>();
    private final List<Node> supports = new ArrayList<>();
    private final FrameSolver solver;

    /** The beam lies along the strip; the supports are equal if it is clamped. */
    public OverhungBeam(String path, Strip whole, Strip between, Stiffness stiffness) {
        Frame frame = new Frame(path);
        boolean clamped = between.length() == 0;
        Node left = frame.node("left support", between.from(), 0);
        Node right = clamped ? left : frame.node("right support", between.to(), 0);
        if (between.from() - whole.from() > Stance.LEAST_OVERHANG / 2) {
            add(frame.beam(frame.node("left end", whole.from(), 0), left, stiffness), true);
        }
        supports.add(left);
        if (clamped) {
            frame.fix(left);
        } else {
            add(frame.beam(left, right, stiffness), false);
            frame.pin(left);
            frame.hold(right, Direction.Y);
            supports.add(right);
        }
        if (whole.to() - between.to() > Stance.LEAST_OVERHANG / 2) {
            add(frame.beam(right, frame.node("right end", whole.to(), 0), stiffness), true);
        }
        solver = frame.solver();
    }

    public List<Zone> zones() {
        return zones;
    }

    /** Adds a force, spread over the strip. */
    public void load(Loading loading, Strip strip, double force) {
        if (strip.length() == 0) {
            Zone zone = zones.get(zoneOf(strip.from()));
            loading.force(zone.member(), zone.distance(strip.from()), 0, -force);
            return;
        }
        for (Zone zone : zones) {
            loading.uniform(
                    zone.member(), zone.distance(strip.from()), zone.distance(strip.to()), 0, -force / strip.length());
        }
    }

    public Bent solve(Loading loading) {
        FrameSolution solution = solver.solve(loading);
        return new Bent(
                zones,
                zones.stream().map(zone -> solution.diagram(zone.member())).toList(),
                supports.stream()
                        .map(node -> solution.reaction(node, Direction.Y))
                        .toList());
    }

    /** A place over a support belongs to the span. */
    int zoneOf(double place) {
        for (int i = 0; i < zones.size() - 1; i++) {
            if (place < zones.get(i).strip().to() + (zones.get(i).cantilever() ? -SAME_PLACE : SAME_PLACE)) {
                return i;
            }
        }
        return zones.size() - 1;
    }

    /** Even divisions of each zone, and both sides of each point load. */
    List<Station> stations(List<Strip> loads, int divisions) {
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < zones.size(); i++) {
            Strip strip = zones.get(i).strip();
            List<Station> own = new ArrayList<>();
            for (int part = 0; part <= divisions; part++) {
                own.add(new Station(i, strip.from() + strip.length() * part / divisions, part < divisions));
            }
            for (Strip load : loads) {
                if (load.length() == 0
                        && load.from() > strip.from() + SAME_PLACE
                        && load.from() < strip.to() - SAME_PLACE) {
                    own.add(new Station(i, load.from(), false));
                    own.add(new Station(i, load.from(), true));
                }
            }
            own.stream()
                    .distinct()
                    .sorted(Comparator.comparingDouble(Station::place).thenComparing(Station::past))
                    .forEach(stations::add);
        }
        return stations;
    }

    private void add(Member member, boolean cantilever) {
        zones.add(new Zone(member, new Strip(member.start().x(), member.end().x()), cantilever));
    }

    /** The beam under one loading; reactions are from left to right. */
    public record Bent(List<Zone> zones, List<Diagram> diagrams, List<Double> reactions) {
        public double sagging() {
            return over(Effect.MOMENT, Extremes::greatest);
        }

        public double hogging() {
            return over(Effect.MOMENT, extremes -> -extremes.least());
        }

        public double shear() {
            return over(Effect.SHEAR, Extremes::magnitude);
        }

        /** The greatest deflection of each zone in the direction of the loads. */
        public List<Sag> sags() {
            return IntStream.range(0, zones.size())
                    .mapToObj(i -> new Sag(
                            Math.max(
                                    -diagrams.get(i).extremes(Effect.DEFLECTION).least(), 0),
                            zones.get(i).strip().length(),
                            zones.get(i).cantilever()))
                    .toList();
        }

        double at(Station station, Effect effect) {
            Diagram diagram = diagrams.get(station.zone());
            double distance = zones.get(station.zone()).distance(station.place());
            return station.past() ? diagram.after(effect, distance) : diagram.before(effect, distance);
        }

        private double over(Effect effect, ToDoubleFunction<Extremes> pick) {
            double greatest = 0;
            for (Diagram diagram : diagrams) {
                greatest = Math.max(greatest, pick.applyAsDouble(diagram.extremes(effect)));
            }
            return greatest;
        }
    }
}
