package org.trassa.model.support;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** A moving bearing of a pipe, with its friction factors (4.18) and the direction of friction near a bend (fig. 21). */
public enum PipeBearing implements Choice {
    @Label(en = "Sliding, steel on steel", ru = "Скользящая, сталь по стали")
    SLIDING(0.3, 0.3, 45),
    @Label(en = "Sliding, steel on concrete", ru = "Скользящая, сталь по бетону")
    SLIDING_ON_CONCRETE(0.5, 0.5, 45),
    @Label(en = "Sliding, steel on PTFE", ru = "Скользящая, сталь по фторопласту")
    SLIDING_ON_PTFE(0.1, 0.1, 45),
    @Label(en = "Roller", ru = "Катковая")
    ROLLER(0.1, 0.3, 70),
    @Label(en = "Ball", ru = "Шариковая")
    BALL(0.1, 0.1, 45);

    private final double friction;
    private final double skewFriction;
    private final double skewDegrees;

    PipeBearing(double friction, double skewFriction, double skewDegrees) {
        this.friction = friction;
        this.skewFriction = skewFriction;
        this.skewDegrees = skewDegrees;
    }

    public double friction() {
        return friction;
    }

    /** The factor when the pipe moves at an angle to its axis. */
    public double skewFriction() {
        return skewFriction;
    }

    /** That angle, in radians. */
    public double skew() {
        return Math.toRadians(skewDegrees);
    }
}
