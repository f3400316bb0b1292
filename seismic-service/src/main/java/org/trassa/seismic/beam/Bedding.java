package org.trassa.seismic.beam;

import org.trassa.seismic.springs.Spring;

/** The four elastic-plastic springs round the pipe. They act apart from each other, along the axes as laid. */
public record Bedding(Spring axial, Spring lateral, Spring uplift, Spring bearing) {
    private static final Spring SLACK = new Spring(0, 1);

    /** Liquefied ground, which holds nothing. */
    public static final Bedding NONE = new Bedding(SLACK, SLACK, SLACK, SLACK);

    /** The spring that resists the pipe's moving through the ground by this much along an axis. */
    Spring against(int axis, double movement) {
        return axis == 0 ? axial : axis == 1 ? lateral : movement > 0 ? uplift : bearing;
    }

    double stiffestAcross() {
        return Math.max(lateral.stiffness(), Math.max(uplift.stiffness(), bearing.stiffness()));
    }

    double softestAcross() {
        return Math.min(lateral.stiffness(), Math.min(uplift.stiffness(), bearing.stiffness()));
    }
}
