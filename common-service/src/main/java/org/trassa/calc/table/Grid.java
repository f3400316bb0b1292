package org.trassa.calc.table;

import java.util.List;

/** A printed table of two arguments: a curve for each entry of an axis, interpolated between them. */
public final class Grid {
    private final Axis axis;
    private final List<Curve> curves;

    public Grid(Axis axis, List<Curve> curves) {
        if (curves.size() != axis.size()) {
            throw new IllegalArgumentException(curves.size() + " curves for " + axis.size() + " entries");
        }
        this.axis = axis;
        this.curves = List.copyOf(curves);
    }

    /** The value between the curves at {@code across}, along them at {@code along}. Paths are as in {@link Curve}. */
    public double at(double across, String acrossPath, double along, String alongPath) {
        double position = axis.locate(across, acrossPath);
        int below = (int) position;
        double low = curves.get(below).at(along, alongPath);
        return below == position
                ? low
                : low + (position - below) * (curves.get(below + 1).at(along, alongPath) - low);
    }
}
