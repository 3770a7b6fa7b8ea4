package io.fluct.internal.linear;

import io.fluct.internal.data.CompensatedSum;
import java.util.Arrays;

/** The residual of a weighted least-squares polynomial at one row of a window, as a filter on the increments. */
public final class LocalRegression {
    private LocalRegression() {}

    /** The weights of the increments between the samples, oldest first, given each sample's positive weight in the fit. */
    public static double[] residualWeights(double[] importance, int order, int row) {
        int scale = importance.length;
        double[] smoothing = new double[scale];
        double[][] orthonormal = new double[order + 1][];
        for (int k = 0; k <= order; k++) {
            double[] next = new double[scale];
            for (int t = 0; t < scale; t++) {
                next[t] = k == 0 ? 1 : (t - (scale - 1) / 2.0) * orthonormal[k - 1][t];
            }
            // The second pass takes out the rounding of the first.
            for (int j = 0; j < 2 * k; j++) {
                double[] lower = orthonormal[j % k];
                double overlap = product(importance, next, lower);
                Arrays.setAll(next, t -> next[t] - overlap * lower[t]);
            }
            double norm = Math.sqrt(product(importance, next, next));
            Arrays.setAll(next, t -> next[t] / norm);
            Arrays.setAll(smoothing, t -> smoothing[t] + importance[t] * next[t] * next[row]);
            orthonormal[k] = next;
        }
        return onIncrements(smoothing, row);
    }

    /** The same from the samples' weights in the trend at the row. */
    public static double[] onIncrements(double[] smoothing, int row) {
        int scale = smoothing.length;
        // Each side is summed from its own end, so that neither needs the total to be exactly 1.
        double[] weights = new double[scale - 1];
        CompensatedSum sum = new CompensatedSum();
        for (int t = 0; t < row; t++) {
            sum.add(smoothing[t]);
            weights[t] = sum.value();
        }
        sum.clear();
        for (int t = scale - 1; t > row; t--) {
            sum.add(-smoothing[t]);
            weights[t - 1] = sum.value();
        }
        return weights;
    }

    private static double product(double[] importance, double[] a, double[] b) {
        CompensatedSum sum = new CompensatedSum();
        for (int t = 0; t < a.length; t++) {
            sum.add(importance[t] * a[t] * b[t]);
        }
        return sum.value();
    }
}
