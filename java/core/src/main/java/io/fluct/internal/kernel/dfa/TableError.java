package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Rounding.UNIT;

import io.fluct.internal.data.Scratch;

/**
 * Bounds what rounding costs a residual Σz² - Σ coefficient² that is taken from tables of iterated sums. With E = Σz²
 * over all that the tables cover, and segments of n samples:
 *
 * <pre>
 * error ≤ roundings·u·E + 2·E·(order + 1)·√(noise[0]/n) + 2·√E·Σ_k ‖c_k‖·Σ_{j=1..k} w_kj·√noise[j]
 * </pre>
 *
 * Here c_k are the coefficients of degree k, and w_kj is the weight of table j in their moment. noise[j] is n times the
 * squared roundings of that table, plus its squared gaps between lanes, over E. docs/error-model.md derives this, and
 * the tests' ErrorConstants computes the constants.
 */
final class TableError {
    /** On L samples without a trend of degree j, the norm of table j is at most ‖z‖·(L / WAVE[j - 1])^(j + 1). */
    static final double[] WAVE = {4.73, 6.28, 7.81};

    /** The root mean square of a rounding, as a share of the largest. */
    static final double TYPICAL_ROUNDING = 0.425;

    /**
     * The standard deviations allowed for in each table. The worst case, √L/0.425 of them, costs DFA1 a fifth of its
     * speed. Table 1 gets more because its roundings, on a straight z, are a Gauss sum, which has heavy tails.
     */
    private static final double[] RESERVE = {12, 8, 8};

    // The highest table dominates. With 1/1.2 + m/(6m) = 1, (a + b1 + ... + bm)² ≤ 1.2·a² + 6m·Σb² needs one root.
    private static final double HIGHEST = 1.2;

    private static final int TABLES = 4;

    /** For each table, its noise for each sample of a segment; then, for each, what its gaps add to that once. */
    final double[] noise;

    private final int order;
    private final double[] roundings = new double[TABLES];
    private int length;

    TableError(Scratch scratch, int order) {
        this.order = order;
        noise = scratch.doubles(2 * TABLES);
    }

    /**
     * What multiplies noise[0] and E under the root; then noise[1] and the squared moments of degree 1 to 3, noise[2] and
     * those of degree 2 and 3, and noise[3] and those of degree 3.
     *
     * @param inverses the inverse squared norm of each degree's polynomial, which turns a moment into a coefficient
     */
    static double[] weights(int order, double n, double[] inverses) {
        double lower = 3 * order * (order + 1);
        double linear = inverses[1] * inverses[1], square = inverses[2] * inverses[2], cube = inverses[3] * inverses[3];
        double w21 = (n + 2) / 2, w32 = (n + 3) / 2, w31 = w21 * w32 * 0.4;
        return new double[] {
            lower * (order + 1) * (order + 1) / n,
            (order == 1 ? HIGHEST : lower) * linear,
            lower * square * w21 * w21,
            lower * cube * w31 * w31,
            (order == 2 ? HIGHEST : lower) * square,
            lower * cube * w32 * w32,
            HIGHEST * cube
        };
    }

    /** For tables over {@code samples} samples, without gaps. */
    TableError cover(int samples) {
        if (samples != length) {
            length = samples;
            for (int j = 1; j <= order; j++) {
                double share = Math.min(1, RESERVE[j - 1] * TYPICAL_ROUNDING / Math.sqrt(samples));
                double norm = share * UNIT;
                for (int power = 0; power <= j; power++) {
                    norm *= samples / WAVE[j - 1];
                }
                roundings[j] = norm * norm;
            }
        }
        System.arraycopy(roundings, 0, noise, 0, TABLES);
        return this;
    }

    /** After {@link #cover}: the squared gaps in each table between lanes of so many rows, and E. */
    TableError addGaps(double[] squaredGaps, int rows, double energy) {
        double perEnergy = energy > 0 ? 1 / energy : 0;
        double perRow = 1.0 / rows;
        for (int j = 0; j <= order; j++) {
            noise[TABLES + j] = squaredGaps[j] * perEnergy;
            // A segment of n samples spans at most 1 + n/rows gaps.
            noise[j] = roundings[j] + noise[TABLES + j] * perRow;
        }
        return this;
    }
}
