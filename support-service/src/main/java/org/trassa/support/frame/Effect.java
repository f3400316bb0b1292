package org.trassa.support.frame;

/** What can be read along a member. */
public enum Effect {
    /** Tension is positive. */
    AXIAL,
    /** The slope of the moment diagram. */
    SHEAR,
    /** Positive where it sags a member drawn from left to right. */
    MOMENT,
    /** Movement along the member's own y, that of its nodes included. */
    DEFLECTION
}
