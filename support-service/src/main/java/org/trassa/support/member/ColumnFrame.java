package org.trassa.support.member;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Effect;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.FrameSolver;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Member;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;

/**
 * A column, or a braced pair, in one vertical plane, solved once for a unit load at each level (5.14). Loads push
 * towards positive x. Of a pair's crossed diagonals only the stretched one is there, so line 0 is the windward one.
 */
final class ColumnFrame {
    private final Frame frame = new Frame("columns");
    private final List<List<Node>> nodes = new ArrayList<>();
    private final List<List<Member>> shafts = new ArrayList<>();
    private final List<Member> diagonals = new ArrayList<>();
    private final int firstLevel;
    private final @Nullable Node tie;
    private final FrameSolver solver;

    /** One column on a fixed or a hinged base, perhaps held at one of its levels. */
    ColumnFrame(List<Double> levels, Stiffness stiffness, boolean hinged, OptionalInt heldLevel) {
        firstLevel = 1;
        addLine(0, levels, stiffness, hinged);
        tie = heldLevel.isPresent() ? level(0, heldLevel.getAsInt()) : null;
        if (tie != null) {
            frame.hold(tie, Direction.X);
        }
        solver = frame.solver();
    }

    /** Two columns with panels of bracing below the lowest level, and one between each level and the next. */
    ColumnFrame(List<Double> levels, Stiffness stiffness, double spacing, int panels, double braceStiffness) {
        firstLevel = panels;
        tie = null;
        List<Double> heights = new ArrayList<>();
        for (int panel = 1; panel < panels; panel++) {
            heights.add(levels.get(0) * panel / panels);
        }
        heights.addAll(levels);
        addLine(0, heights, stiffness, false);
        addLine(spacing, heights, stiffness, false);
        for (int i = 1; i <= heights.size(); i++) {
            frame.bar(nodes.get(0).get(i), nodes.get(1).get(i), braceStiffness);
            diagonals.add(frame.bar(nodes.get(0).get(i - 1), nodes.get(1).get(i), braceStiffness));
        }
        solver = frame.solver();
    }

    double longestDiagonal() {
        return diagonals.stream().mapToDouble(Member::length).max().orElse(0);
    }

    Effects.PerUnit force(int level, int line) {
        return read(new Loading().force(level(0, level), 1, 0), line);
    }

    /** The movement of the lowest level under a unit force there. */
    double flexibility() {
        return solver.solve(new Loading().force(level(0, 0), 1, 0)).displacement(level(0, 0), Direction.X);
    }

    /** A moment that tips the column towards positive x. */
    Effects.PerUnit moment(int level) {
        return read(new Loading().moment(level(0, level), -1), 0);
    }

    /** A load of 1 kN/m up every column. */
    Effects.PerUnit spread(int line) {
        Loading loading = new Loading();
        shafts.forEach(shaft -> shaft.forEach(member -> loading.uniform(member, 1, 0)));
        return read(loading, line);
    }

    /** A movement of 1 m of the level that is held. */
    Effects.PerUnit shift() {
        return read(tie == null ? new Loading() : new Loading().shift(tie, Direction.X, 1), 0);
    }

    private Effects.PerUnit read(Loading loading, int line) {
        FrameSolution solution = solver.solve(loading);
        List<Node> column = nodes.get(line);
        Node base = column.get(0);
        double brace = diagonals.stream().mapToDouble(solution::axial).reduce(0, Math::max);
        return new Effects.PerUnit(
                solution.reaction(base, Direction.Y),
                -solution.reaction(base, Direction.X),
                solution.reaction(base, Direction.ROTATION),
                shafts.get(line).stream()
                        .mapToDouble(member ->
                                solution.diagram(member).extremes(Effect.MOMENT).magnitude())
                        .reduce(0, Math::max),
                solution.displacement(column.get(column.size() - 1), Direction.X),
                tie == null ? brace : solution.reaction(tie, Direction.X));
    }

    private Node level(int line, int level) {
        return nodes.get(line).get(firstLevel + level);
    }

    private void addLine(double offset, List<Double> heights, Stiffness stiffness, boolean hinged) {
        List<Node> line = new ArrayList<>(List.of(frame.node("base of the column", offset, 0)));
        List<Member> shaft = new ArrayList<>();
        for (double height : heights) {
            line.add(frame.node("level " + line.size() + " of the column", offset, height));
            shaft.add(frame.beam(line.get(line.size() - 2), line.get(line.size() - 1), stiffness));
        }
        if (hinged) {
            frame.pin(line.get(0));
        } else {
            frame.fix(line.get(0));
        }
        nodes.add(line);
        shafts.add(shaft);
    }
}
