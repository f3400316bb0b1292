package org.trassa.support.pile;

import static java.util.Objects.requireNonNull;

import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;

/** A pile as many short members on springs, which knows nothing of the series or the formulas that it is held against. */
final class SprungPile {
    private static final int PIECES = 100;

    private SprungPile() {}

    /**
     * Adds a pile below the level y = 0 and returns its node there. Its tip is free sideways.
     *
     * @param bedding K times the conventional width
     */
    static Node add(Frame frame, double x, double embedment, Stiffness section, double bedding) {
        double piece = embedment / PIECES;
        Node below = null;
        for (int i = PIECES; i >= 0; i--) {
            Node node = frame.node("pile", x, -i * piece);
            frame.spring(node, Direction.X, bedding * i * piece * (i == PIECES ? piece / 2 : piece));
            if (below != null) {
                frame.beam(below, node, section);
            }
            below = node;
        }
        return requireNonNull(below);
    }
}
