package io.fluct.stats.internal.calibration;

import io.fluct.stats.internal.form.Vectors;

/**
 * The little linear algebra that a few dozen scales need, in loops short enough for a cold JVM to compile at once. Its
 * sums feed approximations, so they do without the compensation that slows those of {@link Vectors}.
 */
final class Matrices {
    private Matrices() {}

    static double dot(double[] first, double[] second) {
        return dot(first, second, 0);
    }

    /** Σ first[i]·second[from + i] over all of the first. */
    static double dot(double[] first, double[] second, int from) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[from + i];
        }
        return sum;
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], vector);
        }
        return product;
    }

    /**
     * Inverts a matrix in place, by Gauss–Jordan steps without pivoting. Returns the log of its determinant, which is
     * finite only if it is positive definite.
     */
    static double invert(double[][] matrix) {
        double logDeterminant = 0;
        for (int k = 0; k < matrix.length; k++) {
            double[] row = matrix[k];
            double pivot = row[k];
            logDeterminant += Math.log(pivot);
            row[k] = 1;
            for (int j = 0; j < row.length; j++) {
                row[j] /= pivot;
            }
            for (int i = 0; i < matrix.length; i++) {
                if (i != k) {
                    double factor = matrix[i][k];
                    matrix[i][k] = 0;
                    Vectors.add(-factor, row, matrix[i], 0);
                }
            }
        }
        return logDeterminant;
    }
}
