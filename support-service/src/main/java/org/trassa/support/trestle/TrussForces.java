package org.trassa.support.trestle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trassa.model.support.TrestleSpan;
import org.trassa.model.text.Localized;
import org.trassa.support.foundation.Governing;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.Node;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadState;
import org.trassa.support.loads.Strip;
import org.trassa.support.member.Sag;

/** The forces in every bar of the vertical trusses (4.30, 5.11, 5.12). Tension is positive. */
final class TrussForces {
    /** What a line of spans carries on one chord: in kN/m, and the process load in kN. */
    record ChordLoads(Amount vertical, double friction, double process) {
        static ChordLoads of(TrestleLoads loads, LineLoads line, boolean top) {
            // A middle tier stands on the posts; taking it at their tops compresses them over their whole length.
            return new ChordLoads(
                    loads.sum(line.vertical()::get, deck -> (deck.toTop() > 0) == top ? 1 : 0),
                    loads.sum(line.friction()::get, deck -> deck.toChord(top)).design(),
                    loads.sum(line.process()::get, deck -> deck.toChord(top)).design()
                            * loads.plan().processShare());
        }
    }

    /** One combination's parts of a bar's force; all but the vertical act either way. */
    record Parts(Localized name, double vertical, double wind, double friction, double process) {
        double least() {
            return vertical - wind - friction - process;
        }

        double greatest() {
            return vertical + wind + friction + process;
        }
    }

    record BarForces(ParallelTruss.Bar bar, int span, Parts pressed, Parts pulled) {
        Parts governing() {
            return -pressed.least() > pulled.greatest() ? pressed : pulled;
        }
    }

    private record Line(LineLoads loads, ChordLoads top, ChordLoads bottom) {}

    private final BlockPlan plan;
    private final List<Line> lines;
    private final List<BarForces> bars = new ArrayList<>();
    private final List<Sag> sags = new ArrayList<>();

    TrussForces(
            TrestleLoads loads,
            TrestleSpan.Truss truss,
            ToDoubleFunction<ParallelTruss.Role> stiffness,
            BracingTruss upper,
            BracingTruss lower) {
        plan = loads.plan();
        lines = loads.lines().stream()
                .map(line -> new Line(line, ChordLoads.of(loads, line, true), ChordLoads.of(loads, line, false)))
                .toList();
        int together = truss.continuous() ? plan.spans() : 1;
        for (int first = 0; first < plan.spans(); first += together) {
            Strip reach = plan.reach(first, first + together - 1);
            int panels = (int) Math.round(reach.length() / truss.panel().metres());
            List<Double> stations = IntStream.rangeClosed(0, panels)
                    .mapToObj(i -> reach.from() + reach.length() * i / panels)
                    .toList();
            ParallelTruss model =
                    new ParallelTruss(stations, plan, truss.depth().metres(), stiffness);
            List<BlockPlan.Station> traverses = plan.traverses(reach);
            FrameSolution onTop = model.under(traverses, true);
            FrameSolution onBottom = model.under(traverses, false);
            for (ParallelTruss.Bar bar : model.bars()) {
                if (bar.role() != ParallelTruss.Role.SUPPORT_POST) {
                    int span = plan.spanAt(bar.strip().middle());
                    double wind = bar.role().chord()
                            ? (bar.role() == ParallelTruss.Role.TOP_CHORD ? upper : lower).chordForce(span)
                            : 0;
                    bars.add(combine(bar, span, onTop.axial(bar.member()), onBottom.axial(bar.member()), wind));
                }
            }
            model.bottomNodes().forEach(node -> sags.add(sag(node, onTop, onBottom)));
        }
    }

    List<BarForces> bars() {
        return bars;
    }

    List<Sag> sags() {
        return sags;
    }

    private BarForces combine(ParallelTruss.Bar bar, int span, double ofTop, double ofBottom, double wind) {
        double frictionLength = bar.role().chord() ? plan.frictionLength(bar.strip()) : 0;
        List<Parts> parts = new ArrayList<>(lines.size());
        for (Line line : lines) {
            ChordLoads chord = bar.role() == ParallelTruss.Role.TOP_CHORD ? line.top() : line.bottom();
            double vertical = ofTop * line.top().vertical().design()
                    + ofBottom * line.bottom().vertical().design();
            parts.add(new Parts(
                    line.loads().name(),
                    vertical,
                    wind,
                    chord.friction() * frictionLength,
                    bar.role().chord() ? chord.process() : 0));
        }
        return new BarForces(
                bar, span, Governing.of(parts, part -> -part.least()), Governing.of(parts, Parts::greatest));
    }

    private Sag sag(Node node, FrameSolution onTop, FrameSolution onBottom) {
        double deflection = 0;
        for (Line line : lines) {
            if (line.loads().state() == LoadState.OPERATION) {
                deflection = Math.max(
                        deflection,
                        -onTop.displacement(node, Direction.Y)
                                        * line.top().vertical().service()
                                - onBottom.displacement(node, Direction.Y)
                                        * line.bottom().vertical().service());
            }
        }
        Strip span = plan.span(plan.spanAt(node.x()));
        boolean overhang = node.x() < span.from() - 0.01 || node.x() > span.to() + 0.01;
        return new Sag(deflection, overhang ? plan.supports().get(0) : span.length(), overhang);
    }
}
