package org.trassa.seismic.beam;

/** Components along the pipe as it was laid, across it in plan, and upward. */
public record Vector(double axial, double lateral, double vertical) {
    public static final Vector ZERO = new Vector(0, 0, 0);

    public Vector times(double factor) {
        return new Vector(axial * factor, lateral * factor, vertical * factor);
    }

    public Vector plus(Vector other) {
        return new Vector(axial + other.axial, lateral + other.lateral, vertical + other.vertical);
    }

    public double length() {
        return Math.sqrt(axial * axial + lateral * lateral + vertical * vertical);
    }

    double along(int axis) {
        return axis == 0 ? axial : axis == 1 ? lateral : vertical;
    }

    static Vector of(double[] numbers, int first) {
        return new Vector(numbers[first], numbers[first + 1], numbers[first + 2]);
    }
}
