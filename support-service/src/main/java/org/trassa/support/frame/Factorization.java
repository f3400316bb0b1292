package org.trassa.support.frame;

import java.util.OptionalInt;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.data.IGrowArray;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The sparse Cholesky factor of a stiffness matrix, scaled to a unit diagonal so that its pivots can be judged. */
final class Factorization {
    /** A pivot below this is rounding noise: the freedom has no stiffness of its own. */
    private static final double LEAST_PIVOT = 1e-12;

    /** Makes a singular matrix just regular, so that inverse iteration finds the shape in which it is loose. */
    private static final double SHIFT = 1e-10;

    private static final int ITERATIONS = 3;

    private final double[] scales;
    private final DMatrixSparseCSC factor;
    private final boolean singular;

    Factorization(DMatrixSparseTriplet stiffness) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(stiffness.numRows, stiffness.numCols);
        DConvertMatrixStruct.convert(stiffness, matrix);
        CommonOps_DSCC.duplicatesAdd(matrix, new IGrowArray());
        scales = new double[matrix.numRows];
        for (int i = 0; i < scales.length; i++) {
            double diagonal = matrix.get(i, i);
            scales[i] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
        }
        CommonOps_DSCC.multRowsCols(scales, 0, matrix, scales, 0);
        CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        singular = scales.length > 0 && !(cholesky.decompose(matrix) && hasSoundPivots(cholesky.getL()));
        if (singular) {
            for (int i = 0; i < scales.length; i++) {
                matrix.set(i, i, matrix.get(i, i) + SHIFT);
            }
            if (!cholesky.decompose(matrix)) {
                throw new IllegalArgumentException("The frame's springs have a negative stiffness");
            }
        }
        factor = cholesky.getL();
    }

    /** The equation that moves most in the mechanism, if there is one. */
    OptionalInt looseEquation() {
        if (!singular) {
            return OptionalInt.empty();
        }
        double[] shape = new double[scales.length];
        for (int i = 0; i < shape.length; i++) {
            // Any start will do that has no symmetry for a mechanism to be orthogonal to.
            shape[i] = Math.sqrt(i + 2.0);
        }
        for (int i = 0; i < ITERATIONS; i++) {
            substitute(shape);
        }
        int loosest = 0;
        for (int i = 1; i < shape.length; i++) {
            if (Math.abs(shape[i] * scales[i]) > Math.abs(shape[loosest] * scales[loosest])) {
                loosest = i;
            }
        }
        return OptionalInt.of(loosest);
    }

    /** Replaces forces by the displacements that they cause. */
    void solve(double[] vector) {
        if (vector.length > 0) {
            scale(vector);
            substitute(vector);
            scale(vector);
        }
    }

    private void scale(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= scales[i];
        }
    }

    private void substitute(double[] vector) {
        TriangularSolver_DSCC.solveL(factor, vector);
        TriangularSolver_DSCC.solveTranL(factor, vector);
    }

    private static boolean hasSoundPivots(DMatrixSparseCSC lower) {
        for (int i = 0; i < lower.numCols; i++) {
            double root = lower.get(i, i);
            if (!(root * root > LEAST_PIVOT)) {
                return false;
            }
        }
        return true;
    }
}
