package org.trassa.ballast.pipe;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;

/** Finds the length at which a requirement starts or ceases to be met. */
public final class Threshold {
    private static final double ACCURACY = 1e-9;
    private static final int ORDER = 5;
    private static final int MOST_EVALUATIONS = 1000;

    private Threshold() {}

    /** Where the excess changes sign between two lengths in metres, taken on the side where it is not positive. */
    public static double between(double low, double high, DoubleUnaryOperator excess) {
        return new BracketingNthOrderBrentSolver(ACCURACY, ORDER)
                .solve(MOST_EVALUATIONS, excess::applyAsDouble, low, high, AllowedSolution.BELOW_SIDE);
    }
}
