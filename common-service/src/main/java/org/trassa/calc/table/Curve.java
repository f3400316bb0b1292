package org.trassa.calc.table;

/** A printed table of one argument, interpolated linearly and never extrapolated. */
public final class Curve {
    private final Axis axis;
    private final double[] values;

    public Curve(Axis axis, double... values) {
        if (values.length != axis.size()) {
            throw new IllegalArgumentException(values.length + " values for " + axis.size() + " entries");
        }
        this.axis = axis;
        this.values = values.clone();
    }

    /** The value at the argument. The path names the input field to blame if that lies outside the table. */
    public double at(double argument, String path) {
        return Axis.interpolate(values, axis.locate(argument, path));
    }
}
