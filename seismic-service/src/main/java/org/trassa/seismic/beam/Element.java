package org.trassa.seismic.beam;

import java.util.Arrays;

/**
 * A beam whose axis is a cubic in space. Each node has six unknowns, the displacement and its derivative along the
 * pipe, so rotations of any size need no angles. The wall is integrated at two Gauss points, which keeps it from locking, and the soil at four, so that a long
 * element cannot buckle between its springs.
 */
final class Element {
    static final int NODE_UNKNOWNS = 6;
    static final int UNKNOWNS = 2 * NODE_UNKNOWNS;

    /** Working space that all the elements of a model use in turn. */
    static final class Scratch {
        /** The element's out-of-balance forces, and the lower triangle of their derivatives. */
        final double[] force = new double[UNKNOWNS];

        final double[][] stiffness = new double[UNKNOWNS][UNKNOWNS];
        final Centreline centreline = new Centreline();
        final double[] slope = new double[3];
        final double[] bend = new double[3];
        final double[][] rigidity = new double[3][3];
        private final double[][] local = new double[6][6];
        private final double[] row = new double[6];
        private final double[] ripple = new double[UNKNOWNS];
    }

    final GaussPoint[] points;
    final double length;

    private final double rippleStiffness;

    Element(PipeModel pipe, Mesh.Piece piece) {
        points = new GaussPoint[] {new GaussPoint(pipe, piece, -1), new GaussPoint(pipe, piece, 1)};
        length = piece.length();
        double friction = piece.stretch().bedding().axial().resistance() * length;
        double ruinStress = pipe.wall().stress(pipe.wall().lineAt(LoadPath.RUIN), LoadPath.RUIN);
        rippleStiffness = length * (ruinStress * pipe.tube().area() / 2 + 5 * friction);
    }

    /** The greatest slope among the unknowns of a chain of elements. */
    static double steepest(double[] unknowns) {
        double steepest = 0;
        for (int i = 0; i < unknowns.length; i++) {
            steepest = Math.max(steepest, i % NODE_UNKNOWNS < 3 ? 0 : Math.abs(unknowns[i]));
        }
        return steepest;
    }

    /** Tries the unknowns that start at {@code first}, and leaves forces and stiffness in the scratch. */
    void deform(double[] unknowns, int first, double share, Scratch scratch) {
        Arrays.fill(scratch.force, 0);
        restrainRipple(unknowns, first, scratch);
        for (GaussPoint point : points) {
            point.deform(unknowns, first, share, scratch);
            addForces(point, scratch);
            localStiffness(point, scratch);
            addStiffness(point, scratch);
        }
    }

    /**
     * Two points do not see an axial strain that is quadratic along the element and zero at both of them. A spring
     * on that pattern holds it; strain that is constant or linear, and any rigid movement, leave the spring slack. A ripple r eases
     * the curvature by a factor 1 - r^2, so the spring must be stiffer than half of moment times curvature, or a node would fold into a hinge. It is three times that at the greatest strain followed.
     */
    private void restrainRipple(double[] unknowns, int first, Scratch scratch) {
        double[] ripple = scratch.ripple;
        double[] one = points[0].slope;
        double[] other = points[1].slope;
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            double start = unknowns[first + 3 + axis];
            double end = unknowns[first + 9 + axis];
            double atOne = Hermite.sum(one, unknowns, first + axis);
            double atOther = Hermite.sum(other, unknowns, first + axis);
            double laid = axis == 0 ? 1 : 0;
            size += laid * (start + end - atOne - atOther)
                    + (start * start + end * end - atOne * atOne - atOther * atOther) / 2;
            for (int n = 0; n < 4; n++) {
                ripple[3 * n + axis] = -one[n] * (laid + atOne) - other[n] * (laid + atOther);
            }
            ripple[3 + axis] += laid + start;
            ripple[9 + axis] += laid + end;
        }
        double force = rippleStiffness * size;
        for (int i = 0; i < UNKNOWNS; i++) {
            scratch.force[i] += force * ripple[i];
            double[] row = scratch.stiffness[i];
            double scaled = rippleStiffness * ripple[i];
            for (int j = 0; j <= i; j++) {
                row[j] = scaled * ripple[j];
            }
        }
        for (int n = 0; n < 4; n++) {
            for (int m = 0; m <= n; m++) {
                double atNode = n == m && n % 2 == 1 ? 1 : 0;
                addToAxes(scratch, n, m, force * (atNode - one[n] * one[m] - other[n] * other[m]));
            }
        }
    }

    private static void addToAxes(Scratch scratch, int n, int m, double stiffness) {
        for (int axis = 0; axis < 3; axis++) {
            scratch.stiffness[3 * n + axis][3 * m + axis] += stiffness;
        }
    }

    private static void addForces(GaussPoint point, Scratch scratch) {
        double[] forces = point.section.forces;
        double[][] gradients = scratch.centreline.gradients;
        for (int axis = 0; axis < 3; axis++) {
            double onSlope = 0;
            double onBend = 0;
            for (int k = 0; k < 3; k++) {
                onSlope += forces[k] * gradients[k][axis];
                onBend += forces[k] * gradients[k][3 + axis];
            }
            for (int n = 0; n < 4; n++) {
                scratch.force[3 * n + axis] += point.weight * (point.slope[n] * onSlope + point.bend[n] * onBend);
            }
        }
    }

    /** The wall's stiffness against the axis's first and second derivatives at the point. */
    private static void localStiffness(GaussPoint point, Scratch scratch) {
        scratch.centreline.geometricStiffness(point.section.forces, scratch.local);
        double[] axial = scratch.centreline.gradients[0];
        double[] lateral = scratch.centreline.gradients[1];
        double[] vertical = scratch.centreline.gradients[2];
        double[][] rigidity = scratch.rigidity;
        for (int i = 0; i < 6; i++) {
            double first = axial[i] * rigidity[0][0] + lateral[i] * rigidity[1][0] + vertical[i] * rigidity[2][0];
            double second = axial[i] * rigidity[0][1] + lateral[i] * rigidity[1][1] + vertical[i] * rigidity[2][1];
            double third = axial[i] * rigidity[0][2] + lateral[i] * rigidity[1][2] + vertical[i] * rigidity[2][2];
            double[] row = scratch.local[i];
            for (int j = 0; j < 6; j++) {
                row[j] += first * axial[j] + second * lateral[j] + third * vertical[j];
            }
        }
    }

    private static void addStiffness(GaussPoint point, Scratch scratch) {
        for (int n = 0; n < 4; n++) {
            double slope = point.weight * point.slope[n];
            double bend = point.weight * point.bend[n];
            for (int axis = 0; axis < 3; axis++) {
                double[] bySlope = scratch.local[axis];
                double[] byBend = scratch.local[3 + axis];
                double[] mixed = scratch.row;
                for (int j = 0; j < 6; j++) {
                    mixed[j] = slope * bySlope[j] + bend * byBend[j];
                }
                double[] row = scratch.stiffness[3 * n + axis];
                for (int m = 0; m <= n; m++) {
                    row[3 * m] += mixed[0] * point.slope[m] + mixed[3] * point.bend[m];
                    row[3 * m + 1] += mixed[1] * point.slope[m] + mixed[4] * point.bend[m];
                    row[3 * m + 2] += mixed[2] * point.slope[m] + mixed[5] * point.bend[m];
                }
            }
        }
    }
}
