package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.lanes.FilterLoops;
import io.fluct.internal.lanes.Rounding;
import java.util.Arrays;

/** A filter on the last {@code taps} increments whose weights are a step plus a polynomial, as {@link FilterLoops} runs it. */
final class MomentFilter {
    final int taps;

    /** The increments before the step. */
    final int before;

    /** The highest moment that counts. */
    final int degree;

    private final double[] weights;
    private final double[] ones;

    /** The weights are the sum of all, free of rounding, and then -g1 to -g(degree). */
    MomentFilter(int taps, int before, double[] weights) {
        this.taps = taps;
        this.before = before;
        this.weights = weights;
        degree = weights.length - 1;
        ones = momentsOfOnes(taps);
    }

    /** M0 to M5 of so many ones. */
    static double[] momentsOfOnes(int count) {
        double[] moments = new double[FilterLoops.PARTIAL];
        for (int k = 0; k < moments.length; k++) {
            moments[k] = (k == 0 ? 1 : moments[k - 1]) * ((double) count + k) / (k + 1);
        }
        return moments;
    }

    boolean quintic() {
        return degree > 3;
    }

    /**
     * What rounding is expected to cost the output in a run of so many windows, as a share of the size of its terms: each
     * is a sum over all taps, and its error is then carried along the run.
     */
    double expectedError(double windows) {
        return Rounding.UNIT * Math.sqrt(taps) * (1 + windows / taps);
    }

    /** Clears a state and gives it this filter's constants. */
    void prepare(double[] state) {
        Arrays.fill(state, 0);
        for (int k = 0; k < FilterLoops.PARTIAL; k++) {
            fill(state, FilterLoops.ONES + k, -ones[k]);
            fill(state, FilterLoops.OUTPUT_WEIGHTS + k, k <= degree ? weights[k] : 0);
        }
    }

    private static void fill(double[] state, int slot, double value) {
        Arrays.fill(state, slot * LANES, (slot + 1) * LANES, value);
    }
}
