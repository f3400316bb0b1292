package org.trassa.seismic.beam;

import static org.trassa.seismic.beam.Element.NODE_UNKNOWNS;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * The stiffness of a chain of elements, solved by EJML's sparse Cholesky method. Only the upper triangle is stored. In
 * the chain's own order it is a band that takes no fill, so the work grows as the number of elements.
 */
final class ChainMatrix {
    private final DMatrixSparseCSC matrix;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    ChainMatrix(int unknowns) {
        matrix = new DMatrixSparseCSC(unknowns, unknowns, unknowns * 10);
        int stored = 0;
        for (int column = 0; column < unknowns; column++) {
            for (int row = firstRow(column); row <= column; row++) {
                matrix.nz_rows[stored++] = row;
            }
            matrix.col_idx[column + 1] = stored;
        }
        matrix.nz_length = stored;
        matrix.indicesSorted = true;
    }

    void clear() {
        Arrays.fill(matrix.nz_values, 0);
    }

    /** Adds an element's lower triangle. */
    void add(int first, double[][] stiffness) {
        double[] values = matrix.nz_values;
        for (int i = 0; i < Element.UNKNOWNS; i++) {
            int top = index(first, first + i);
            double[] row = stiffness[i];
            for (int j = 0; j <= i; j++) {
                values[top + j] += row[j];
            }
        }
    }

    void addToDiagonal(int unknown, double stiffness) {
        matrix.nz_values[index(unknown, unknown)] += stiffness;
    }

    /** Cuts an unknown off from the others, so that a solution leaves it as it is. */
    void hold(int unknown) {
        Arrays.fill(matrix.nz_values, matrix.col_idx[unknown], matrix.col_idx[unknown + 1], 0);
        for (int column = unknown + 1; column < matrix.numCols && firstRow(column) <= unknown; column++) {
            matrix.nz_values[index(unknown, column)] = 0;
        }
        addToDiagonal(unknown, 1);
    }

    /** Solves, unless the matrix is not positive definite: then the pipe is not stable as it stands. */
    boolean solve(double[] forces, double[] displacements) {
        if (!cholesky.setA(matrix)) {
            return false;
        }
        cholesky.setStructureLocked(true);
        cholesky.solve(DMatrixRMaj.wrap(forces.length, 1, forces), DMatrixRMaj.wrap(forces.length, 1, displacements));
        return true;
    }

    private int index(int row, int column) {
        return matrix.col_idx[column + 1] - 1 - (column - row);
    }

    private static int firstRow(int column) {
        return Math.max(0, column / NODE_UNKNOWNS - 1) * NODE_UNKNOWNS;
    }
}
