package io.fluct.spectral.internal.kernel;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A filter whose weights are polynomials in pieces, written with running sums: its output at t is the sum, over knots
 * and k, of c(k)·S<sub>k</sub>(t − delay), where S<sub>k</sub> is the input summed k times. The terms cancel heavily,
 * so the coefficients have twice the digits of a double.
 */
record Spline(List<Knot> knots) {
    /** The coefficients c(0), c(1), ... at one delay. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Knot(int delay, DD[] coefficients) {}

    /** The sum of the last increments. */
    static Spline sum(int taps) {
        return new Spline(List.of(profileAt(0), new Knot(taps, new DD[] {DD.ZERO, DD.of(-1)})));
    }

    /** The profile itself. */
    static Spline profile() {
        return new Spline(List.of(profileAt(0)));
    }

    /** The residual of the profile about its polynomial, at the point with {@code after} later samples. */
    static Spline residual(int order, int scale, int after) {
        DD[] newest = zeros(order + 3);
        DD[] oldest = zeros(order + 3);
        for (int degree = 0; degree <= order; degree++) {
            List<Knot> ends = projection(degree, scale).knots;
            DD[] rising = ends.getFirst().coefficients;
            // Summed twice, an impulse of the increments acts as a constant weight on the profile.
            DD value = valueAt(rising, 2, after);
            DD weight = value.negate().divide(squaredNorm(degree, scale));
            addMultiple(newest, weight, rising);
            addMultiple(oldest, weight, ends.getLast().coefficients);
        }
        return new Spline(List.of(new Knot(0, newest), profileAt(after), new Knot(scale, oldest)));
    }

    /**
     * The product of a window of the profile with G, the discrete Chebyshev polynomial on 0..scale − 1 that is 1 at −1.
     * The coefficients are the backward differences of G just before the window and at its end.
     */
    static Spline projection(int degree, int scale) {
        DD[] newest = zeros(degree + 3);
        DD[] oldest = zeros(degree + 3);
        newest[2] = DD.ONE;
        oldest[2] = atZero(degree, scale).multiply(degree % 2 == 0 ? -1 : 1);
        for (int k = 1; k <= degree; k++) {
            int growth = (degree - k + 1) * (degree + k);
            newest[k + 2] = newest[k + 1].multiply(-growth).divide(k * ((double) scale + k));
            oldest[k + 2] = oldest[k + 1].multiply(growth).divide(k * ((double) scale - k));
        }
        return new Spline(List.of(new Knot(0, newest), new Knot(scale, oldest)));
    }

    /** Σ G² over the window. */
    static DD squaredNorm(int degree, int scale) {
        return atZero(degree, scale).multiply(scale).divide(2 * degree + 1);
    }

    /** Σ c(first + k)·C(t + k, k): what the coefficients from {@code first} on make of running sums of a constant 1. */
    static DD valueAt(DD[] coefficients, int first, int t) {
        DD value = DD.ZERO;
        for (int k = coefficients.length - 1 - first; k >= 0; k--) {
            value = value.multiply(t + k + 1.0).divide(k + 1).add(coefficients[first + k]);
        }
        return value;
    }

    /** The weights of a filter that ends after {@code taps} increments, oldest first. */
    double[] weights(int taps) {
        double[] weights = new double[taps];
        for (int delay = 0; delay < taps; delay++) {
            DD weight = DD.ZERO;
            for (Knot knot : knots) {
                weight = knot.delay > delay ? weight : weight.add(valueAt(knot.coefficients, 1, delay - knot.delay));
            }
            weights[taps - 1 - delay] = weight.doubleValue();
        }
        return weights;
    }

    static DD[] zeros(int length) {
        DD[] zeros = new DD[length];
        Arrays.fill(zeros, DD.ZERO);
        return zeros;
    }

    /** G(0), for the G of {@link #projection}. */
    private static DD atZero(int degree, int scale) {
        DD value = DD.ONE;
        for (int i = 1; i <= degree; i++) {
            value = value.multiply(scale - i).divide((double) scale + i);
        }
        return value;
    }

    private static Knot profileAt(int delay) {
        return new Knot(delay, new DD[] {DD.ZERO, DD.ONE});
    }

    private static void addMultiple(DD[] sum, DD factor, DD[] terms) {
        for (int k = 0; k < terms.length; k++) {
            sum[k] = sum[k].add(factor.multiply(terms[k]));
        }
    }
}
