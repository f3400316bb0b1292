package org.trassa.seismic.beam;

import java.util.Arrays;

/** A cross-section as a ring of fibres, each of which yields, hardens isotropically and unloads elastically. */
final class FibreSection {
    private static final int FIBRES = 24;

    /** Keeps the matrix regular on a plateau of the curve. It enters the iterations only, never the stresses. */
    private static final double LEAST_SLOPE = 1e-6;

    private static final double[] COSINES = new double[FIBRES];
    private static final double[] SINES = new double[FIBRES];
    private static final double[] NEVER_YIELDED = new double[FIBRES];

    static {
        for (int i = 0; i < FIBRES; i++) {
            COSINES[i] = StrictMath.cos(2 * Math.PI * (i + 0.5) / FIBRES);
            SINES[i] = StrictMath.sin(2 * Math.PI * (i + 0.5) / FIBRES);
        }
    }

    /** The axial force of wall and contents together, and the two moments, at the last strains tried. */
    final double[] forces = new double[3];

    private final Tube tube;
    private final WallCurve wall;
    private final double radius;
    private final double initialStrain;
    private final double thrust;
    private double axialStrain;
    private double lateralCurvature;
    private double verticalCurvature;
    private boolean yielded;
    private double[] plastic = NEVER_YIELDED;
    private double[] accumulated = NEVER_YIELDED;

    FibreSection(PipeModel pipe) {
        tube = pipe.tube();
        wall = pipe.wall();
        radius = tube.ringRadius();
        initialStrain = pipe.initialStrain();
        thrust = pipe.thrust();
    }

    /** Finds the forces at these strains, reached from the last state kept, and writes their derivatives. */
    void strain(double[] strains, double[][] rigidity) {
        axialStrain = initialStrain + strains[0];
        lateralCurvature = strains[1];
        verticalCurvature = strains[2];
        if (isElastic()) {
            for (int i = 0; i < 3; i++) {
                Arrays.fill(rigidity[i], 0);
                rigidity[i][i] = wall.modulus() * (i == 0 ? tube.area() : tube.inertia());
                forces[i] = rigidity[i][i] * (i == 0 ? axialStrain : strains[i]);
            }
        } else {
            sumFibres(rigidity);
        }
        forces[0] -= thrust;
    }

    /** Keeps the plastic strains of the last state tried. */
    void keep() {
        if (isElastic()) {
            return;
        }
        if (!yielded) {
            yielded = true;
            plastic = new double[FIBRES];
            accumulated = new double[FIBRES];
        }
        for (int i = 0; i < FIBRES; i++) {
            double elastic = elasticTrial(i);
            double onCurve = accumulated[i] + Math.abs(elastic);
            double flow = Math.abs(elastic) - wall.stress(wall.lineAt(onCurve), onCurve) / wall.modulus();
            if (flow > 0) {
                plastic[i] += Math.copySign(flow, elastic);
                accumulated[i] += flow;
            }
        }
    }

    double axialStrain() {
        return axialStrain;
    }

    /** What bending adds to the axial strain at the outer surface, and takes from it on the other side. */
    double bendingStrain() {
        return curvature() * tube.outerDiameter() / 2;
    }

    double wallForce() {
        return forces[0] + thrust;
    }

    double moment() {
        return Math.sqrt(forces[1] * forces[1] + forces[2] * forces[2]);
    }

    private double curvature() {
        return Math.sqrt(lateralCurvature * lateralCurvature + verticalCurvature * verticalCurvature);
    }

    private boolean isElastic() {
        return !yielded && Math.abs(axialStrain) + curvature() * radius <= wall.yieldStrain();
    }

    private double elasticTrial(int fibre) {
        return axialStrain
                + radius * (COSINES[fibre] * lateralCurvature + SINES[fibre] * verticalCurvature)
                - plastic[fibre];
    }

    /** A fibre carries its elastic trial stress, or the curve's stress at its equivalent strain if that is less. */
    private void sumFibres(double[][] rigidity) {
        double modulus = wall.modulus();
        double yieldStrain = wall.yieldStrain();
        double force = 0;
        double forceY = 0;
        double forceZ = 0;
        double stiff = 0;
        double stiffY = 0;
        double stiffZ = 0;
        double stiffYy = 0;
        double stiffYz = 0;
        for (int i = 0; i < FIBRES; i++) {
            double elastic = elasticTrial(i);
            double stress = modulus * elastic;
            double slope = modulus;
            if (Math.abs(elastic) > yieldStrain) {
                double onCurve = accumulated[i] + Math.abs(elastic);
                int line = wall.lineAt(onCurve);
                double limit = wall.stress(line, onCurve);
                if (limit < Math.abs(stress)) {
                    stress = elastic > 0 ? limit : -limit;
                    slope = Math.max(wall.slope(line), LEAST_SLOPE * modulus);
                }
            }
            force += stress;
            forceY += stress * COSINES[i];
            forceZ += stress * SINES[i];
            stiff += slope;
            stiffY += slope * COSINES[i];
            stiffZ += slope * SINES[i];
            stiffYy += slope * COSINES[i] * COSINES[i];
            stiffYz += slope * COSINES[i] * SINES[i];
        }
        double area = tube.area() / FIBRES;
        double arm = area * radius;
        forces[0] = area * force;
        forces[1] = arm * forceY;
        forces[2] = arm * forceZ;
        rigidity[0][0] = area * stiff;
        rigidity[0][1] = arm * stiffY;
        rigidity[0][2] = arm * stiffZ;
        rigidity[1][1] = arm * radius * stiffYy;
        rigidity[1][2] = arm * radius * stiffYz;
        rigidity[2][2] = arm * radius * (stiff - stiffYy);
        rigidity[1][0] = rigidity[0][1];
        rigidity[2][0] = rigidity[0][2];
        rigidity[2][1] = rigidity[1][2];
    }
}
