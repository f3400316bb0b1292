package org.trassa.seismic.beam;

/**
 * A length of pipe with one bedding and one action.
 *
 * @param movement of the ground under the full load, in m
 * @param uplift a load on the pipe in kN/m
 */
public record Stretch(double from, double to, Bedding bedding, Vector movement, Shape shape, double uplift) {
    /** How the movement across the pipe is spread over the stretch. Along the pipe the ground moves as a block. */
    public enum Shape {
        BLOCK,
        /** One wave of a cosine: nothing at the ends and all in the middle. */
        COSINE
    }

    public static Stretch still(double from, double to, Bedding bedding) {
        return moved(from, to, bedding, Vector.ZERO);
    }

    public static Stretch moved(double from, double to, Bedding bedding, Vector movement) {
        return new Stretch(from, to, bedding, movement, Shape.BLOCK, 0);
    }

    public static Stretch afloat(double from, double to, double uplift) {
        return new Stretch(from, to, Bedding.NONE, Vector.ZERO, Shape.BLOCK, uplift);
    }

    double length() {
        return to - from;
    }

    Vector groundAt(double position) {
        double share = shape == Shape.BLOCK ? 1 : (1 - StrictMath.cos(2 * Math.PI * (position - from) / length())) / 2;
        return new Vector(movement.axial(), share * movement.lateral(), share * movement.vertical());
    }
}
