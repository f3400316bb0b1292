package org.trassa.support.frame;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A linear elastic plane frame or truss, in kN and m:
 *
 * <pre>{@code
 * Frame frame = new Frame("column");
 * Node base = frame.node("base", 0, 0);
 * Node top = frame.node("top", 0, 6);
 * Member column = frame.beam(base, top, Stiffness.of(modulus, area, secondMoment));
 * frame.fix(base);
 * FrameSolution solution = frame.solver().solve(new Loading().force(top, 10, -80));
 * double moment = solution.diagram(column).extremes(Effect.MOMENT).magnitude();
 * }</pre>
 *
 * Add nodes in their order along the structure: the work then grows no faster than their number.
 */
public final class Frame {
    /** One entry of a node's spring matrix. */
    record Spring(int freedom, int movedFreedom, double stiffness) {}

    private final String path;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Spring> springs = new ArrayList<>();
    private final BitSet held = new BitSet();

    /** The path names the input field to blame if the frame is a mechanism. */
    public Frame(String path) {
        this.path = path;
    }

    public Node node(String name, double x, double y) {
        Node node = new Node(nodes.size(), name, x, y);
        nodes.add(node);
        return node;
    }

    /** A member rigidly joined at both ends. */
    public Member beam(Node start, Node end, Stiffness stiffness) {
        return beam(start, end, stiffness, Hinges.NONE);
    }

    public Member beam(Node start, Node end, Stiffness stiffness, Hinges hinges) {
        Member member = new Member(members.size(), start, end, stiffness, hinges);
        if (!(member.length() > 0)) {
            throw new IllegalArgumentException(start.name() + " and " + end.name() + " coincide");
        }
        members.add(member);
        return member;
    }

    /** A pin-ended bar of a truss or a brace. */
    public Member bar(Node start, Node end, double axialStiffness) {
        return beam(start, end, new Stiffness(axialStiffness, 0), Hinges.BOTH);
    }

    public void hold(Node node, Direction... directions) {
        for (Direction direction : directions) {
            held.set(node.freedom(direction));
        }
    }

    public void pin(Node node) {
        hold(node, Direction.X, Direction.Y);
    }

    public void fix(Node node) {
        hold(node, Direction.values());
    }

    /** An elastic support, in kN/m or kN*m/rad. Springs on one node add up. */
    public void spring(Node node, Direction direction, double stiffness) {
        springs.add(new Spring(node.freedom(direction), node.freedom(direction), stiffness));
    }

    /**
     * The off-diagonal term of an elastic support, entered once for both places. The head of a pile that stands below
     * its node has a positive term between X and ROTATION.
     */
    public void couple(Node node, Direction first, Direction second, double stiffness) {
        springs.add(new Spring(node.freedom(first), node.freedom(second), stiffness));
        springs.add(new Spring(node.freedom(second), node.freedom(first), stiffness));
    }

    /**
     * Factorizes the frame as it now stands, for any number of loadings.
     *
     * @throws org.trassa.calc.Rejection if the frame is a mechanism
     */
    public FrameSolver solver() {
        return new FrameSolver(
                path, List.copyOf(nodes), List.copyOf(members), List.copyOf(springs), (BitSet) held.clone());
    }
}
