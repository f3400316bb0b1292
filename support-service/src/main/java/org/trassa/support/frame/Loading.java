package org.trassa.support.frame;

import java.util.ArrayList;
import java.util.List;

/** One set of loads on a {@link Frame}. Forces are in the frame's axes, so that a weight has a negative y. */
public final class Loading {
    record OnNode(Node node, Direction direction, double size) {}

    /** A force spread evenly between two distances from the member's start, or a point force if they are equal. */
    record OnMember(Member member, double from, double to, double totalX, double totalY) {}

    record Strain(Member member, double size) {}

    /** A load this little past a member's end is a rounding error, and stands at the end. */
    private static final double OVERRUN = 1e-9;

    private final List<OnNode> nodeLoads = new ArrayList<>();
    private final List<OnNode> shifts = new ArrayList<>();
    private final List<OnMember> memberLoads = new ArrayList<>();
    private final List<Strain> strains = new ArrayList<>();

    public Loading force(Node node, double x, double y) {
        nodeLoads.add(new OnNode(node, Direction.X, x));
        nodeLoads.add(new OnNode(node, Direction.Y, y));
        return this;
    }

    /** An anticlockwise moment. */
    public Loading moment(Node node, double moment) {
        nodeLoads.add(new OnNode(node, Direction.ROTATION, moment));
        return this;
    }

    /** A force at a distance from the member's start. */
    public Loading force(Member member, double distance, double x, double y) {
        double at = within(member, distance);
        memberLoads.add(new OnMember(member, at, at, x, y));
        return this;
    }

    /** A load per metre of the member's length, over all of it. */
    public Loading uniform(Member member, double x, double y) {
        return uniform(member, 0, member.length(), x, y);
    }

    public Loading uniform(Member member, double from, double to, double x, double y) {
        if (to < from) {
            throw new IllegalArgumentException("A load cannot run from " + from + " back to " + to);
        }
        double start = within(member, from);
        double end = within(member, to);
        memberLoads.add(new OnMember(member, start, end, x * (end - start), y * (end - start)));
        return this;
    }

    /** The strain that the member would take if free, such as alpha times a rise in temperature. */
    public Loading strain(Member member, double strain) {
        strains.add(new Strain(member, strain));
        return this;
    }

    /** Moves a node in a direction in which it is held. */
    public Loading shift(Node node, Direction direction, double movement) {
        shifts.add(new OnNode(node, direction, movement));
        return this;
    }

    List<OnNode> nodeLoads() {
        return nodeLoads;
    }

    List<OnNode> shifts() {
        return shifts;
    }

    List<OnMember> memberLoads() {
        return memberLoads;
    }

    List<Strain> strains() {
        return strains;
    }

    private static double within(Member member, double distance) {
        double length = member.length();
        if (!(distance >= -OVERRUN && distance <= length + OVERRUN)) {
            throw new IllegalArgumentException("A load at " + distance + " misses a member " + length + " long");
        }
        return Math.min(Math.max(distance, 0), length);
    }
}
