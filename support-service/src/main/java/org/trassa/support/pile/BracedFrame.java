package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M_PER_KN;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.OptionalDouble;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Localized;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Member;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;

/**
 * The braced pair as an elastic frame on the springs of appendix 2, under a unit force on its top. Table 6 takes the
 * piles as clamped at the ground; on springs they turn there, and the braces and the lower joints take more.
 *
 * @param braceShear the horizontal force of a diagonal
 * @param sway the displacement of the top, in m/kN
 */
record BracedFrame(Localized name, double braceShear, double sway) {
    /** A stretch of pile shorter than this, in m, gets no member of its own. */
    private static final double SHORTEST = 0.01;

    /** The members of the frame, and what holds each foot. Without a vertical spring the feet do not settle. */
    record Parts(Stiffness pile, double braceStiffness, HeadStiffness ground, OptionalDouble verticalSpring) {}

    /** The joints of one pile. */
    private record Leg(Node lower, Node upper) {}

    static BracedFrame of(Localized name, BracedPanel panel, Parts parts, Worksheet whole) {
        Frame frame = new Frame("bracing");
        Leg left = leg(frame, 0, panel, parts);
        Leg right = leg(frame, panel.spacing(), panel, parts);
        Member pulled = frame.bar(left.lower(), right.upper(), parts.braceStiffness());
        frame.bar(right.lower(), left.upper(), parts.braceStiffness());
        // The heads are cantilevers, which need no members of their own however short they are.
        Loading loading = new Loading();
        for (Leg leg : List.of(left, right)) {
            loading.force(leg.upper(), 0.5, 0).moment(leg.upper(), -panel.head() / 2);
        }
        FrameSolution solution = frame.solver().solve(loading);
        Worksheet sheet = whole.under(name);
        Clause clause = MANUAL.at("5.24");
        return new BracedFrame(
                name,
                sheet.step(
                                "Horizontal force of a diagonal under a unit force",
                                "Горизонтальная составляющая усилия в раскосе от единичной силы",
                                clause)
                        .found("S_1", solution.axial(pulled) * panel.spacing() / pulled.length(), ONE)
                        .compute(),
                sheet.step("Displacement of the top under a unit force", "Перемещение верха от единичной силы", clause)
                        .formula("u_1 = u_B + psi_B * h_3 + h_3^3 / (6 * EI)", M_PER_KN)
                        .with("u_B", solution.displacement(left.upper(), Direction.X))
                        .with("psi_B", -solution.displacement(left.upper(), Direction.ROTATION))
                        .with("h_3", panel.head())
                        .with("EI", parts.pile().bending())
                        .compute());
    }

    private static Leg leg(Frame frame, double x, BracedPanel panel, Parts parts) {
        Node foot = frame.node("pile at the ground", x, 0);
        frame.spring(foot, Direction.X, parts.ground().sway());
        frame.spring(foot, Direction.ROTATION, parts.ground().tilt());
        frame.couple(foot, Direction.X, Direction.ROTATION, parts.ground().coupling());
        parts.verticalSpring()
                .ifPresentOrElse(
                        spring -> frame.spring(foot, Direction.Y, spring), () -> frame.hold(foot, Direction.Y));
        Node lower = above(frame, foot, "lower joint", panel.foot(), parts);
        return new Leg(lower, above(frame, lower, "upper joint", panel.foot() + panel.panel(), parts));
    }

    private static Node above(Frame frame, Node below, String name, double level, Parts parts) {
        if (level - below.y() < SHORTEST) {
            return below;
        }
        Node node = frame.node(name, below.x(), level);
        frame.beam(below, node, parts.pile());
        return node;
    }
}
