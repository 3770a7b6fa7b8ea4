package io.fluct.internal.kernel.dma;

import io.fluct.internal.linear.Basis;
import io.fluct.internal.linear.LocalRegression;

/** The DMA residual at one row of a window of {@code scale} samples, as a filter on its scale - 1 increments. */
public record SavitzkyGolay(int order, int scale, int row) {
    /** Whether {@link #moments} can express it: up to order 4, or 5 if centred. */
    public boolean runsMoments() {
        return leastOrder() <= 4;
    }

    /** The samples of a window that lie after its point. */
    int after() {
        return scale - 1 - row;
    }

    private boolean centred() {
        return 2L * row == scale - 1;
    }

    /** Whether {@link CentredParabolas} can run it, and faster than a convolution. */
    boolean centredParabola() {
        return centred() && leastOrder() == 2 && scale >= 9;
    }

    /** The lowest order with the same residual: odd polynomials vanish at the centre. */
    int leastOrder() {
        return centred() ? order & ~1 : order;
    }

    /** The highest degree of a profile that leaves no residual. */
    int blindDegree() {
        return centred() ? order | 1 : order;
    }

    /** The weight of each increment, oldest first. */
    public double[] weights() {
        Basis basis = new Basis(order, scale).on(scale);
        double[] atRow = basis.at(row);
        double[][] values = basis.values(0, scale);
        double[] smoothing = new double[scale];
        for (int k = 0; k <= order; k++) {
            for (int t = 0; t < scale; t++) {
                smoothing[t] += atRow[k] * values[k][t];
            }
        }
        return LocalRegression.onIncrements(smoothing, row);
    }

    /** The sum of the weights, free of rounding: what the residual keeps of a constant in the increments. */
    public double gain() {
        return order == 0 ? row - (scale - 1) / 2.0 : 0;
    }

    /**
     * g(k + 1) is the k-th difference of the smoothing weights just after the window. Measured from its end, the
     * orthonormal polynomial of degree n is Σ (-1)^j·C(n, j)·C(n + j, j)·C(x, j)/C(s - 1, j) times its last value, and the
     * k-th differences of those terms there all have one sign.
     */
    MomentFilter moments() {
        int degree = leastOrder();
        Basis basis = new Basis(degree, 1).on(scale);
        double[] atRow = basis.at(row).clone(), atEnd = basis.at(scale - 1);
        double[] weights = new double[degree + 2];
        weights[0] = gain();
        weights[1] = -1.0 / scale;
        for (int n = 1; n <= degree; n++) {
            double term = atRow[n] * atEnd[n];
            for (int j = 0; j <= n; j++) {
                for (int k = 0, choose = 1; k <= j; choose = -choose * (j - k) / (k + 1), k++) {
                    weights[k + 1] -= choose * term;
                }
                term *= j == n ? 0 : (n - j) * (n + j + 1.0) / ((j + 1.0) * (scale - 1 - j));
            }
        }
        return new MomentFilter(scale - 1, row, weights);
    }
}
