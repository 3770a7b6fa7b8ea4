package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.linear.Basis.beta;

import io.fluct.internal.lanes.TableLoops;

/**
 * The least-squares polynomial of a stretch's profile, up to order 3, as what to take off each increment: a level, and
 * then flat + linear·v + square·v² at the distance v from the middle.
 */
final class Trend {
    /**
     * The profile is also moved by a line that no fit can see: by this share of its first value, and tilted by {@link
     * #TILT} of it over its length. On quantised samples every z would otherwise end in the same bits, and the running
     * sums would always round the same way. The two numbers only need to be small and unrelated.
     */
    private static final double SHIFT = Math.PI * 0x1p-20;

    private static final double TILT = Math.E * 0x1p-20;

    /**
     * So few roundings stay within the checks' reserve even if all go the same way. Unmoved, the tables of a small
     * example in whole numbers keep their exact values.
     */
    private static final int MOST_UNMOVED_SAMPLES = 128;

    final int order;
    double level;

    /** The coefficients of the profile's monic polynomials, less the level. */
    double slope;

    double curve;
    double cubic;

    /** The detrended profile just before the stretch, if its first increment is the pivot. */
    double before;

    private double half;
    private double flat;

    Trend(int order) {
        this.order = order;
    }

    /**
     * Fits so many increments, of which the first is the pivot.
     *
     * @param sums their iterated sums less the pivot, after {@code summed} rows, at {@code at} and every LANES after it
     */
    void fit(int count, int summed, double pivot, double[] sums, int at) {
        double n = count;
        half = n / 2;
        // An increment k rows before the end weighs k, k(k + 1)/2, ... in the sums, and lies at v = end - k. The sum
        // with the weights v·k is called vk, and so on; p1 has the weights v, p2 has v².
        double end = summed - half;
        double p0 = sums[at], a = sums[at + LANES], b = sums[at + 2 * LANES];
        double kk = b + b - a, vk = end * a - kk;
        double p1 = end * p0 - a, p2 = end * p1 - vk;
        double b1 = beta(1, n), b2 = beta(2, n);
        // An increment weighs (n²/4 - v²) times 1/2, v/3 and (v² + (4 - n²)/20)/4 in the moments of degree 1 to 3.
        double bridge = half * half * p0 - p2;
        double tilt = share(bridge / 2, n * b1);
        double u = -(n - 1) / 2;
        double first = p1 / n - p0 / 2 - tilt * u;
        if (order > 1) {
            double c = sums[at + 3 * LANES], d = sums[at + 4 * LANES];
            double kkk = 6 * (c - b) + a, kkkk = 24 * d - 36 * c + 14 * b - a;
            double vkk = end * kk - kkk, vvk = end * vk - vkk, vvkk = end * vkk - (end * kkk - kkkk);
            double p3 = end * p2 - vvk, p4 = end * p3 - (end * vvk - vvkk);
            curve = share((half * half * p1 - p3) / 3, n * b1 * b2);
            cubic = order < 3
                    ? 0
                    : share((half * half * p2 - p4 + (4 - n * n) / 20 * bridge) / 4, n * b1 * b2 * beta(3, n));
            first -= curve * (u * u - b1) + cubic * u * (u * u - b1 - b2);
        }
        double moved = count > MOST_UNMOVED_SAMPLES ? first : 0;
        tilt += moved * (TILT / n);
        level = pivot + tilt;
        slope = tilt - (level - pivot);
        flat = slope + cubic * (0.25 - b1 - b2);
        before = first + moved * SHIFT + tilt + (difference(0, 0) - slope);
    }

    /** A moment over its polynomial's squared norm, which is 0 on too few points. */
    private static double share(double moment, double norm) {
        return norm > 0 ? moment / norm : 0;
    }

    /** The k-th backward difference, at increment t, of what is taken off after the level. */
    double difference(int k, int t) {
        double v = t - half;
        return k == 0
                ? flat + v * (2 * curve + v * 3 * cubic)
                : k == 1 ? 2 * curve + 3 * cubic * (2 * v - 1) : 6 * cubic;
    }

    /** Sets a lane of a {@link TableLoops} state to take this trend off, from increment t on. */
    void into(double[] state, int lane, int t) {
        state[TableLoops.LEVEL * LANES + lane] = level;
        state[TableLoops.TREND * LANES + lane] = flat;
        if (order > 1) {
            state[(TableLoops.TREND + 1) * LANES + lane] = 2 * curve;
            state[(TableLoops.TREND + 2) * LANES + lane] = 3 * cubic;
            state[TableLoops.POSITION * LANES + lane] = t - half;
        }
    }
}
