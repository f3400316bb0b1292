package org.trassa.support.trestle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.FrameSolver;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Member;
import org.trassa.support.frame.Node;
import org.trassa.support.loads.Strip;

/** A pin-jointed truss with parallel chords and posts, whose diagonals fall away from the nearest support (5.12). */
final class ParallelTruss {
    /** The groups of bars that share a section and a check. */
    enum Role implements Choice {
        @Label(en = "Top chord", ru = "Верхний пояс")
        TOP_CHORD,
        @Label(en = "Bottom chord", ru = "Нижний пояс")
        BOTTOM_CHORD,
        @Label(en = "Support diagonal", ru = "Опорный раскос")
        SUPPORT_DIAGONAL,
        @Label(en = "Diagonal", ru = "Раскос")
        DIAGONAL,
        @Label(en = "Post", ru = "Стойка")
        POST,
        @Label(en = "Post over a support", ru = "Опорная стойка")
        SUPPORT_POST;

        boolean chord() {
            return this == TOP_CHORD || this == BOTTOM_CHORD;
        }
    }

    record Bar(Role role, Member member) {
        Strip strip() {
            return new Strip(
                    Math.min(member.start().x(), member.end().x()),
                    Math.max(member.start().x(), member.end().x()));
        }
    }

    private final List<Double> stations;
    private final List<Node> top = new ArrayList<>();
    private final List<Node> bottom = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();
    private final FrameSolver solver;

    /** The stations ascend, and one stands on each support of the plan that they reach. */
    ParallelTruss(List<Double> stations, BlockPlan plan, double depth, ToDoubleFunction<Role> axialStiffness) {
        this.stations = stations;
        Frame frame = new Frame("span");
        boolean held = false;
        for (int i = 0; i < stations.size(); i++) {
            double position = stations.get(i);
            bottom.add(frame.node("bottom chord at " + position + " m", position, 0));
            top.add(frame.node("top chord at " + position + " m", position, depth));
            boolean supported = onSupport(plan, position);
            add(frame, supported ? Role.SUPPORT_POST : Role.POST, bottom.get(i), top.get(i), axialStiffness);
            if (supported) {
                frame.hold(bottom.get(i), held ? Direction.Y : Direction.X, Direction.Y);
                held = true;
            }
            if (i > 0) {
                double middle = (position + stations.get(i - 1)) / 2;
                // The middle panel of a span leans by its half of the block, so that the block stays symmetric.
                double leaning = middle + (middle < plan.length() / 2 ? -0.01 : 0.01);
                boolean falls = plan.supports().get(plan.nearestSupport(leaning)) < middle;
                Role role = supported || onSupport(plan, stations.get(i - 1)) ? Role.SUPPORT_DIAGONAL : Role.DIAGONAL;
                add(frame, Role.TOP_CHORD, top.get(i - 1), top.get(i), axialStiffness);
                add(frame, Role.BOTTOM_CHORD, bottom.get(i - 1), bottom.get(i), axialStiffness);
                add(frame, role, top.get(falls ? i - 1 : i), bottom.get(falls ? i : i - 1), axialStiffness);
            }
        }
        solver = frame.solver();
    }

    List<Bar> bars() {
        return bars;
    }

    List<Node> bottomNodes() {
        return bottom;
    }

    /** Puts each station's tributary length, as a downward force, on the nearest node of a chord. */
    FrameSolution under(List<BlockPlan.Station> loads, boolean onTop) {
        Loading loading = new Loading();
        for (BlockPlan.Station load : loads) {
            loading.force((onTop ? top : bottom).get(nearest(load.position())), 0, -load.tributary());
        }
        return solver.solve(loading);
    }

    private int nearest(double position) {
        int found = Collections.binarySearch(stations, position);
        int after = Math.max(1, Math.min(stations.size() - 1, found >= 0 ? found : -found - 1));
        return position - stations.get(after - 1) < stations.get(after) - position ? after - 1 : after;
    }

    private static boolean onSupport(BlockPlan plan, double position) {
        return Math.abs(plan.supports().get(plan.nearestSupport(position)) - position) < 0.01;
    }

    private void add(Frame frame, Role role, Node start, Node end, ToDoubleFunction<Role> axialStiffness) {
        bars.add(new Bar(role, frame.bar(start, end, axialStiffness.applyAsDouble(role))));
    }
}
