package org.trassa.seismic.beam;

/**
 * Newton's method for one load step. Within a step wall and soil have a potential, and every iteration goes down it:
 * the matrix is stiffened where it is not positive definite, and a line search sets the length of the move. So a pipe
 * that buckles or snaps through comes to rest in a stable state, and an unstable equilibrium is never accepted.
 */
final class Equilibrium {
    /** The out-of-balance force allowed at a node, as a share of the greatest force in the pipe. */
    private static final double TOLERANCE = 1e-6;

    private static final int MOST_ITERATIONS = 120;
    private static final int MOST_SEARCHES = 8;
    private static final int MOST_STIFFENINGS = 30;

    /** The most that one iteration may change the slope of the axis. */
    private static final double MOST_TURN = 0.2;

    /** A move is long enough once the potential's slope along it is down to this share. */
    private static final double FLAT = 0.5;

    /** In kN/m2: far softer than any soil. */
    private static final double LEAST_STEADYING = 1e-3;

    private final Assembly assembly;
    private final WorkBudget budget;
    private final double[] correction;
    private final double[] start;
    private double steadying = 1;
    private int iterations;
    private boolean metInstability;

    Equilibrium(Assembly assembly, WorkBudget budget) {
        this.assembly = assembly;
        this.budget = budget;
        correction = new double[assembly.residual.length];
        start = new double[correction.length];
    }

    /** How many iterations the last search took. */
    int iterations() {
        return iterations;
    }

    /** Whether any iteration so far has found the pipe unstable. */
    boolean metInstability() {
        return metInstability;
    }

    /** Improves a guess in place, and says whether it became a stable equilibrium. */
    boolean find(double[] unknowns, double share) {
        assembly.clamp(unknowns, share);
        deform(unknowns, share);
        for (iterations = 1; iterations <= MOST_ITERATIONS && !budget.isExhausted(); iterations++) {
            boolean stable = solve();
            metInstability |= !stable;
            if (!stable && !solveSteadied()) {
                return false;
            }
            search(unknowns, share, stable);
            double imbalance = assembly.imbalance();
            if (!Double.isFinite(imbalance)) {
                return false;
            }
            if (stable && imbalance <= TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    private boolean solveSteadied() {
        double added = 0;
        steadying = Math.max(LEAST_STEADYING, steadying / 3);
        for (int i = 0; i < MOST_STIFFENINGS; i++) {
            assembly.steady(steadying - added);
            added = steadying;
            if (solve()) {
                return true;
            }
            steadying *= 3;
        }
        steadying = 1;
        return false;
    }

    /** Moves against the correction to near where the potential stops falling. */
    private void search(double[] unknowns, double share, boolean stable) {
        System.arraycopy(unknowns, 0, start, 0, start.length);
        double longest = MOST_TURN / Element.steepest(correction);
        double firstFall = fall();
        double near = 0;
        double nearFall = firstFall;
        double far = Double.NaN;
        double farFall = 0;
        double length = Math.min(1, longest);
        for (int attempt = 0; attempt < MOST_SEARCHES; attempt++) {
            for (int i = 0; i < start.length; i++) {
                unknowns[i] = start[i] - length * correction[i];
            }
            deform(unknowns, share);
            double fall = fall();
            if (!(Math.abs(fall) > FLAT * firstFall) || (stable && assembly.imbalance() <= TOLERANCE)) {
                return;
            }
            if (fall > 0) {
                near = length;
                nearFall = fall;
            } else {
                far = length;
                farFall = fall;
            }
            if (!Double.isNaN(far)) {
                length = near + (far - near) * Math.max(0.15, Math.min(0.85, nearFall / (nearFall - farFall)));
            } else if (length < longest) {
                length = Math.min(2.5 * length, longest);
            } else {
                return;
            }
        }
    }

    /** The rate at which the potential falls along the move. */
    private double fall() {
        double sum = 0;
        for (int i = 0; i < correction.length; i++) {
            sum += assembly.residual[i] * correction[i];
        }
        return sum;
    }

    private void deform(double[] unknowns, double share) {
        budget.spend(assembly.size());
        assembly.deform(unknowns, share);
    }

    private boolean solve() {
        budget.spend(assembly.size());
        return assembly.stiffness.solve(assembly.residual, correction);
    }
}
