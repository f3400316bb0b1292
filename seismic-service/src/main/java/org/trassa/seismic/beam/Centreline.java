package org.trassa.seismic.beam;

/**
 * The exact stretch and curvature of a space curve r(s) at one point, with their first and second derivatives by the
 * six numbers that decide them: a = r' and b = r'', s being the length as laid.
 *
 * <p>The section's axes are the lateral and vertical axes, turned by the least rotation that takes the pipe's first
 * direction to a. With m = (1, a_y / h, a_z / h) and h = |a| + a_x, the curvature along axis j is then b_j / |a| - a_j
 * (b . m) / |a|^2. This fails only where the pipe has turned right round. The pipe is round and nothing twists it, so
 * torsion has no part. One instance is reused from point to point.
 */
final class Centreline {
    /** Axial strain, then the lateral and the vertical curvature. */
    final double[] strains = new double[3];

    /** Row i holds the derivatives of strain i by a and then by b. */
    final double[][] gradients = new double[3][6];

    private final double[] tangent = new double[3];
    private final double[] second = new double[3];
    private final double[] bisector = new double[3];
    private final double[] gradientOfH = new double[3];
    private final double[] gradientOfC = new double[3];
    private final double[] gradientOfF = new double[3];
    private final double[] moment = new double[3];
    private double overStretch;
    private double overH;

    /** c = b . m */
    private double c;

    /** Takes the first and second derivatives of the displacement. */
    void set(double[] slope, double[] bend) {
        double growth = 2 * slope[0] + slope[0] * slope[0] + slope[1] * slope[1] + slope[2] * slope[2];
        double stretch = Math.sqrt(1 + growth);
        overStretch = 1 / stretch;
        overH = 1 / (stretch + 1 + slope[0]);
        strains[0] = growth / (stretch + 1);
        c = 0;
        for (int i = 0; i < 3; i++) {
            double first = i == 0 ? 1 : 0;
            tangent[i] = (first + slope[i]) * overStretch;
            second[i] = bend[i];
            bisector[i] = i == 0 ? 1 : slope[i] * overH;
            gradientOfH[i] = tangent[i] + first;
            gradients[0][i] = tangent[i];
            c += bend[i] * bisector[i];
        }
        for (int i = 0; i < 3; i++) {
            gradientOfC[i] = ((i == 0 ? 0 : bend[i]) - (c - bend[0]) * gradientOfH[i]) * overH;
        }
        for (int j = 1; j < 3; j++) {
            strains[j] = (bend[j] - tangent[j] * c) * overStretch;
            for (int i = 0; i < 3; i++) {
                double same = i == j ? 1 : 0;
                gradients[j][i] = ((2 * tangent[j] * c - bend[j]) * tangent[i] - c * same) * overStretch * overStretch
                        - tangent[j] * gradientOfC[i] * overStretch;
                gradients[j][3 + i] = (same - tangent[j] * bisector[i]) * overStretch;
            }
        }
    }

    /** The cosine of the angle through which the pipe has turned. */
    double alignment() {
        return tangent[0];
    }

    /** Writes the second derivatives of the strains, each weighted by its force: the geometric stiffness. */
    void geometricStiffness(double[] forces, double[][] stiffness) {
        moment[1] = forces[1];
        moment[2] = forces[2];
        double s1 = overStretch;
        double s2 = s1 * s1;
        double s3 = s2 * s1;
        // The moments' work is onSecond / |a| - f / |a|^2, with f = onFirst * c.
        double onSecond = moment[1] * second[1] + moment[2] * second[2];
        double onFirst = (moment[1] * tangent[1] + moment[2] * tangent[2]) / s1;
        double f = onFirst * c;
        for (int i = 0; i < 3; i++) {
            gradientOfF[i] = c * moment[i] + onFirst * gradientOfC[i];
        }
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 3; k++) {
                double same = i == k ? 1 : 0;
                double along = tangent[i] * tangent[k];
                double across = (same - along) * s1;
                double curvatureOfC = -(both(gradientOfC, gradientOfH, i, k) + (c - second[0]) * across) * overH;
                double curvatureOfF = both(moment, gradientOfC, i, k) + onFirst * curvatureOfC;
                stiffness[i][k] = forces[0] * across
                        + onSecond * (3 * along - same) * s3
                        - curvatureOfF * s2
                        + 2 * both(gradientOfF, tangent, i, k) * s3
                        - f * (8 * along - 2 * same) * s2 * s2;
                double turnOfBisector = i == 0 ? 0 : (same - bisector[i] * gradientOfH[k]) * overH;
                double mixed = 2 * onFirst * bisector[i] * tangent[k] * s3
                        - (moment[i] * tangent[k] + moment[k] * bisector[i] + onFirst * turnOfBisector) * s2;
                stiffness[3 + i][k] = mixed;
                stiffness[k][3 + i] = mixed;
                stiffness[3 + i][3 + k] = 0;
            }
        }
    }

    private static double both(double[] one, double[] other, int i, int k) {
        return one[i] * other[k] + other[i] * one[k];
    }
}
