package org.trassa.calc.table;

import org.trassa.calc.Rejection;
import org.trassa.calc.Unit;

/** The ascending entries along one side of a printed table. It refuses what lies outside them. */
public final class Axis {
    /** Lets an end of the table be met exactly after a change of units. */
    private static final double ROUNDING = 1e-12;

    private final String source;
    private final Unit unit;
    private final double[] points;
    private final boolean holdsBelow;
    private final boolean holdsAbove;

    /** The source names the table in messages: "VSN 007-88 table 8". */
    public Axis(String source, Unit unit, double... points) {
        this(source, unit, points.clone(), false, false);
        for (int i = 1; i < points.length; i++) {
            if (!(points[i] > points[i - 1])) {
                throw new IllegalArgumentException(source + " does not ascend at " + points[i]);
            }
        }
    }

    private Axis(String source, Unit unit, double[] points, boolean holdsBelow, boolean holdsAbove) {
        this.source = source;
        this.unit = unit;
        this.points = points;
        this.holdsBelow = holdsBelow;
        this.holdsAbove = holdsAbove;
    }

    /** For a table whose first entry says "and less". */
    public Axis andLess() {
        return new Axis(source, unit, points, true, holdsAbove);
    }

    /** For a table whose last entry says "and more". */
    public Axis andMore() {
        return new Axis(source, unit, points, holdsBelow, true);
    }

    int size() {
        return points.length;
    }

    /** Where the argument lies: the index of the entry below it plus the fraction of the way to the next. */
    double locate(double argument, String path) {
        double first = points[0];
        double last = points[points.length - 1];
        boolean inside = (holdsBelow || argument >= first - ROUNDING * Math.abs(first))
                && (holdsAbove || argument <= last + ROUNDING * Math.abs(last));
        if (!inside || Double.isNaN(argument)) {
            String suffix = unit == Unit.ONE ? "" : " " + unit.symbol();
            throw Rejection.outOfRange(
                    path,
                    "{}{} lies outside {}, which runs from {} to {}{}. Bring it into that range.",
                    argument,
                    suffix,
                    source,
                    first,
                    last,
                    suffix);
        }
        if (argument <= first) {
            return 0;
        }
        for (int i = 1; i < points.length; i++) {
            if (argument < points[i]) {
                return i - 1 + (argument - points[i - 1]) / (points[i] - points[i - 1]);
            }
        }
        return points.length - 1;
    }

    static double interpolate(double[] values, double position) {
        int below = (int) position;
        return below == position
                ? values[below]
                : values[below] + (position - below) * (values[below + 1] - values[below]);
    }
}
