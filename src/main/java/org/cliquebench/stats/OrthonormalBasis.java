package org.cliquebench.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** Least squares by QR decomposition. Linearly dependent columns are dropped, so any design can be fitted. */
public record OrthonormalBasis(List<double[]> vectors) {
    public static final OrthonormalBasis EMPTY = new OrthonormalBasis(List.of());
    /** The maximum ratio of a column's residual norm to its norm at which it counts as linearly dependent. */
    private static final double RANK_TOLERANCE = 1e-7;

    public int getDimension() {
        return vectors.size();
    }

    /** Returns a basis of the part of the span of {@code columns} that is orthogonal to this basis, in column order. */
    public OrthonormalBasis computeComplement(List<double[]> columns) {
        List<double[]> residuals = new ArrayList<>();
        for (double[] column : columns) {
            // The second projection removes the rounding error of the first, which would accumulate in a large basis.
            double[] residual = computeResidual(computeResidual(column));
            double norm = Math.sqrt(computeDotProduct(column, column));
            if (Math.sqrt(computeDotProduct(residual, residual)) > RANK_TOLERANCE * norm) {
                residuals.add(MathArrays.scale(1 / norm, residual));
            }
        }
        // Column pivoting would make the order of the vectors depend on rounding, so dependent columns are removed one
        // per iteration.
        while (!residuals.isEmpty()) {
            RealMatrix rows = new Array2DRowRealMatrix(residuals.toArray(double[][]::new), false);
            RealMatrix r = new QRDecomposition(rows.transpose()).getR();
            int rank = 0;
            while (rank < Math.min(r.getRowDimension(), residuals.size())
                    && Math.abs(r.getEntry(rank, rank)) > RANK_TOLERANCE) {
                rank++;
            }
            if (rank == residuals.size()) {
                return ofThinQ(rows, r.getSubMatrix(0, rank - 1, 0, rank - 1).transpose());
            }
            residuals
                    .subList(rank, getDimension() + rank >= r.getRowDimension() ? residuals.size() : rank + 1)
                    .clear();
        }
        return EMPTY;
    }

    /**
     * Computes the orthonormal factor Q of A = QR from {@code transposedA} and {@code transposedR}, since {@code getQ}
     * is quadratic in the row count. The signs make R's diagonal positive.
     */
    private static OrthonormalBasis ofThinQ(RealMatrix transposedA, RealMatrix transposedR) {
        RealMatrix transposedQ =
                new QRDecomposition(transposedR).getSolver().getInverse().multiply(transposedA);
        return new OrthonormalBasis(IntStream.range(0, transposedQ.getRowDimension())
                .mapToObj(i -> MathArrays.scale(Math.signum(transposedR.getEntry(i, i)), transposedQ.getRow(i)))
                .toList());
    }

    public OrthonormalBasis withColumns(List<double[]> columns) {
        return new OrthonormalBasis(Stream.concat(vectors.stream(), computeComplement(columns).vectors.stream())
                .toList());
    }

    public double[] computeCoordinates(double[] vector) {
        return vectors.stream()
                .mapToDouble(axis -> computeDotProduct(axis, vector))
                .toArray();
    }

    /** Returns the squared norm of the projection of {@code vector} on this basis. */
    public double computeExplainedSumOfSquares(double[] vector) {
        double[] coordinates = computeCoordinates(vector);
        return computeDotProduct(coordinates, coordinates);
    }

    public double[] computeResidual(double[] vector) {
        double[] residual = vector.clone();
        for (double[] axis : vectors) {
            double coefficient = computeDotProduct(axis, residual);
            for (int i = 0; i < residual.length; i++) {
                residual[i] -= coefficient * axis[i];
            }
        }
        return residual;
    }

    public static double computeDotProduct(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
