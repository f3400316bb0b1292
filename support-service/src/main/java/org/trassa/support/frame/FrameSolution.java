package org.trassa.support.frame;

import java.util.List;

/** A frame in equilibrium under one {@link Loading}. */
public final class FrameSolution {
    private final List<LoadedMember> members;
    private final double[] movements;
    private final double[] reactions;

    FrameSolution(List<LoadedMember> members, double[] movements, double[] reactions) {
        this.members = members;
        this.movements = movements;
        this.reactions = reactions;
    }

    public double displacement(Node node, Direction direction) {
        return movements[node.freedom(direction)];
    }

    /** What the node's support or springs put on the frame. */
    public double reaction(Node node, Direction direction) {
        return reactions[node.freedom(direction)];
    }

    public Diagram diagram(Member member) {
        LoadedMember loaded = members.get(member.index());
        return loaded.diagram(loaded.movementsOfEnds(movements));
    }

    /** The force in a bar, tension positive. */
    public double axial(Member member) {
        return diagram(member).atStart(Effect.AXIAL);
    }
}
