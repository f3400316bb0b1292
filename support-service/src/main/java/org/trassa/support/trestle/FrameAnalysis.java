package org.trassa.support.trestle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trassa.support.frame.Diagram;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Effect;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.FrameSolver;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Member;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;
import org.trassa.support.loads.Stance;
import org.trassa.support.loads.Strip;
import org.trassa.support.loads.Weight;

/**
 * The frame over the columns: two posts and a rigidly joined girder at each deck, hinged on the columns, which take
 * equal shears. Each zone of each traverse is loaded only where that hurts.
 */
final class FrameAnalysis {
    private static final int DIVISIONS = 24;

    private final Frame frame = new Frame("frame");
    private final List<Member> posts = new ArrayList<>();
    private final List<Member> girders = new ArrayList<>();
    private final Loading ownWeight = new Loading();
    private final Loading sideways = new Loading();
    private final List<Loading> zones = new ArrayList<>();
    private final List<Loading> overloads = new ArrayList<>();
    private final Map<Member, List<Double>> loadPlaces = new HashMap<>();
    private final FrameSolution always;
    private final FrameSolution eitherWay;
    private final List<FrameSolution> whereWorse;
    private final List<FrameSolution> oneAtATime;

    /** The forces across the route are by deck, and the own weight of a girder is in kN/m. */
    FrameAnalysis(TrestleLoads loads, Stiffness stiffness, double girderWeight, List<Double> across) {
        Stance stance = loads.rack().stance();
        Strip between = stance.between();
        Node leftHinge = frame.node("left hinge", between.from(), 0);
        Node rightHinge = frame.node("right hinge", between.to(), 0);
        frame.pin(leftHinge);
        frame.hold(rightHinge, Direction.Y);
        Node left = leftHinge;
        Node right = rightHinge;
        for (int i = 0; i < loads.decks().size(); i++) {
            Deck deck = loads.decks().get(i);
            if (deck.rise() > 0) {
                left = raise(left, deck.rise(), stiffness);
                right = raise(right, deck.rise(), stiffness);
            }
            sideways.force(left, across.get(i), 0).force(rightHinge, -across.get(i) / 2, 0);
            List<Weight> weights =
                    deck.tier().isPresent() ? loads.layout().weights(deck.tier().getAsInt()) : List.of();
            for (Strip zone : deck.tier().isPresent() ? stance.zones() : List.of(between)) {
                Node start = zone.from() < between.from()
                        ? frame.node("left end", zone.from(), deck.rise())
                        : zone.from() < between.to() ? left : right;
                Node end = zone.to() > between.to()
                        ? frame.node("right end", zone.to(), deck.rise())
                        : zone.to() > between.from() ? right : left;
                Member girder = frame.beam(start, end, stiffness);
                girders.add(girder);
                ownWeight.uniform(girder, 0, -girderWeight);
                load(
                        girder,
                        weights.stream()
                                .filter(weight -> stance.zones()
                                        .get(stance.zoneOf(weight.place().middle()))
                                        .equals(zone))
                                .toList());
            }
        }
        FrameSolver solver = frame.solver();
        always = solver.solve(ownWeight);
        eitherWay = solver.solve(sideways);
        whereWorse = zones.stream().map(solver::solve).toList();
        oneAtATime = overloads.stream().map(solver::solve).toList();
    }

    double inPosts(Effect effect) {
        return posts.stream().mapToDouble(post -> greatest(post, effect)).max().orElseThrow();
    }

    double inGirders(Effect effect) {
        return girders.stream()
                .mapToDouble(girder -> greatest(girder, effect))
                .max()
                .orElseThrow();
    }

    private Node raise(Node below, double height, Stiffness stiffness) {
        Node above = frame.node("post at " + height + " m", below.x(), height);
        posts.add(frame.beam(below, above, stiffness));
        return above;
    }

    private void load(Member girder, List<Weight> weights) {
        Loading zone = new Loading();
        List<Double> places = new ArrayList<>();
        for (Weight weight : weights) {
            double from =
                    Math.min(Math.max(weight.place().from() - girder.start().x(), 0), girder.length());
            double length = weight.place().length();
            if (length > 0) {
                zone.uniform(
                        girder,
                        from,
                        Math.min(from + length, girder.length()),
                        0,
                        -weight.full().design() / length);
            } else {
                zone.force(girder, from, 0, -weight.full().design());
                places.add(from);
            }
            Weight.Overload overload = weight.overload();
            if (overload != null) {
                overloads.add(new Loading()
                        .force(
                                girder,
                                from,
                                0,
                                weight.full().design() - overload.amount().design()));
            }
        }
        zones.add(zone);
        loadPlaces.put(girder, places);
    }

    private double greatest(Member member, Effect effect) {
        Diagram steady = always.diagram(member);
        Diagram swaying = eitherWay.diagram(member);
        List<Diagram> optional =
                whereWorse.stream().map(solution -> solution.diagram(member)).toList();
        List<Diagram> single =
                oneAtATime.stream().map(solution -> solution.diagram(member)).toList();
        List<Double> places = new ArrayList<>(loadPlaces.getOrDefault(member, List.of()));
        IntStream.rangeClosed(0, DIVISIONS).forEach(i -> places.add(member.length() * i / DIVISIONS));
        double greatest = 0;
        for (double place : places) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double sense = sign;
                ToDoubleFunction<Diagram> value = diagram -> sense * diagram.after(effect, place);
                double sum = value.applyAsDouble(steady)
                        + Math.abs(value.applyAsDouble(swaying))
                        + optional.stream()
                                .mapToDouble(value)
                                .filter(part -> part > 0)
                                .sum()
                        + single.stream().mapToDouble(value).reduce(0, Math::max);
                greatest = Math.max(greatest, sum);
            }
        }
        return greatest;
    }
}
