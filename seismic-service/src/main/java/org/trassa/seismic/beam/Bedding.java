package org.trassa.seismic.beam;

/** The four elastic-plastic springs round the pipe. They act apart from each other, along the axes as laid. */
public record Bedding(Spring axial, Spring lateral, Spring uplift, Spring bearing) {
    private static final Spring SLACK = new Spring(0, 1);

    /** Liquefied ground, which holds nothing. */
    public static final Bedding NONE = new Bedding(SLACK, SLACK, SLACK, SLACK);

    /** The greatest force in kN/m, and the movement in m that raises it. */
    public record Spring(double resistance, double yieldDisplacement) {
        public double stiffness() {
            return resistance / yieldDisplacement;
        }
    }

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
