package org.trassa.support.member;

/**
 * How a steel member is held, by its effective lengths in m.
 *
 * @param inPlane for buckling in the plane of the depth
 * @param across for buckling in the plane of the width
 * @param lateral for the compressed flange of an I-beam
 */
public record Restraint(Duty duty, double inPlane, double across, double lateral) {
    /** What the member does, which sets its greatest slenderness. */
    public enum Duty {
        /** A column, a chord or a support diagonal. */
        MAIN,
        /** Any other bar of a truss. */
        WEB,
        /** A brace or a strut. */
        BRACE
    }

    public static Restraint of(Duty duty, double inPlane, double across) {
        return new Restraint(duty, inPlane, across, across);
    }
}
