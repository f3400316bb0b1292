package org.trassa.support.loads;

/** A stretch of a traverse by its offsets from the route's axis; a point if they are equal. */
public record Strip(double from, double to) {
    public static Strip at(double offset) {
        return new Strip(offset, offset);
    }

    public double middle() {
        return (from + to) / 2;
    }

    public double length() {
        return to - from;
    }
}
