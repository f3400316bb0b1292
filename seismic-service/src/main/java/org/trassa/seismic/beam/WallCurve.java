package org.trassa.seismic.beam;

import java.util.List;

/**
 * Stress against strain under rising load, alike in tension and compression: straight lines from the origin through
 * the points. The first point is the yield point, and the last line runs on without end.
 */
public final class WallCurve {
    /** A strain and its stress in kPa. */
    public record Point(double strain, double stress) {}

    private final double[] strains;
    private final double[] stresses;
    private final double[] slopes;

    public WallCurve(List<Point> points) {
        strains = new double[points.size()];
        stresses = new double[points.size()];
        slopes = new double[points.size()];
        Point from = new Point(0, 0);
        for (int i = 0; i < slopes.length; i++) {
            Point to = points.get(i);
            strains[i] = from.strain();
            stresses[i] = from.stress();
            slopes[i] = (to.stress() - from.stress()) / (to.strain() - from.strain());
            if (!(to.strain() > from.strain() && slopes[i] >= 0 && slopes[i] <= slopes[0] * (1 + 1e-9))) {
                throw new IllegalArgumentException("The wall's curve falls or outruns its elastic line at " + to);
            }
            from = to;
        }
    }

    public static WallCurve elastic(double modulus) {
        return new WallCurve(List.of(new Point(1, modulus)));
    }

    public static WallCurve bilinear(double modulus, double yieldStrain, double hardeningModulus) {
        double yieldStress = modulus * yieldStrain;
        return new WallCurve(List.of(
                new Point(yieldStrain, yieldStress), new Point(yieldStrain + 1, yieldStress + hardeningModulus)));
    }

    public double modulus() {
        return slopes[0];
    }

    /** Infinite for a wall that never yields. */
    public double yieldStrain() {
        return strains.length > 1 ? strains[1] : Double.POSITIVE_INFINITY;
    }

    int lineAt(double strain) {
        int line = 0;
        while (line + 1 < strains.length && strain > strains[line + 1]) {
            line++;
        }
        return line;
    }

    double stress(int line, double strain) {
        return stresses[line] + slopes[line] * (strain - strains[line]);
    }

    double slope(int line) {
        return slopes[line];
    }
}
