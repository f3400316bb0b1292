package org.trassa.support.frame;

/** The least and the greatest value of an effect, and their distances from the member's start. */
public record Extremes(double least, double leastAt, double greatest, double greatestAt) {
    static final Extremes NONE = new Extremes(Double.POSITIVE_INFINITY, 0, Double.NEGATIVE_INFINITY, 0);

    /** The greatest value without its sign. */
    public double magnitude() {
        return Math.max(-least, greatest);
    }

    Extremes including(double value, double at) {
        return new Extremes(
                Math.min(least, value),
                value < least ? at : leastAt,
                Math.max(greatest, value),
                value > greatest ? at : greatestAt);
    }
}
