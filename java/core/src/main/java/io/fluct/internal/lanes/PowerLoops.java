package io.fluct.internal.lanes;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

/** Logarithms and powers. Those of the JDK have other last bits in vectors, and on other processors. */
final class PowerLoops {
    static final double LN_2 = 0.6931471805599453;
    static final double ROOT_2 = 1.4142135623730951;

    /** Adding this rounds to a whole number, and leaves that number plus the exponent's bias in the lowest bits. */
    static final double ROUNDER = 0x1.8p52 + 1023;

    /** Powers are kept above 2 to this. That counts for nothing beside 1, and keeps products clear of slow subnormals. */
    static final double LEAST_EXPONENT = -500;

    static final double LEAST_POWER = 0x1p-500;

    private PowerLoops() {}

    /** Replaces each value, from 2^-1022 to 2^1020, by the logarithm of its root. */
    static void logRoots(double[] values, int rows) {
        for (int lane = 0; lane < rows * LANES; lane++) {
            double value = values[lane];
            double exponent = outOfExponent(value * ROOT_2) - (0x1p52 + 1023);
            double near = value * intoExponent(ROUNDER - exponent);
            double t = (near - 1.0) / (near + 1.0);
            // The series of artanh to degree 19 is good to 1e-17 for |t| < 0.172.
            double t2 = t * t, t4 = t2 * t2;
            double even = mulAdd(mulAdd(mulAdd(mulAdd(t4, 1.0 / 17, 1.0 / 13), t4, 1.0 / 9), t4, 1.0 / 5), t4, 1.0);
            double odd = mulAdd(mulAdd(mulAdd(mulAdd(t4, 1.0 / 19, 1.0 / 15), t4, 1.0 / 11), t4, 1.0 / 7), t4, 1.0 / 3);
            values[lane] = mulAdd(mulAdd(odd, t2, even), t, exponent * (LN_2 / 2));
        }
    }

    /** target = exp(rate·(value - reference)), which must not exceed 1. */
    static void exponentials(double[] values, int rows, double rate, double reference, double[] target) {
        double binaryRate = rate / LN_2;
        for (int lane = 0; lane < rows * LANES; lane++) {
            double power = Math.max((values[lane] - reference) * binaryRate, LEAST_EXPONENT);
            double rounded = power + ROUNDER;
            double r = (power - (rounded - ROUNDER)) * LN_2;
            // The Taylor series to degree 13, in even and odd terms, is good to 1e-17 for |r| <= ln 2 / 2.
            double r2 = r * r;
            double even = mulAdd(mulAdd(mulAdd(r2, 1.0 / 479001600, 1.0 / 3628800), r2, 1.0 / 40320), r2, 1.0 / 720);
            double odd = mulAdd(mulAdd(mulAdd(r2, 1 / 6227020800.0, 1.0 / 39916800), r2, 1.0 / 362880), r2, 1.0 / 5040);
            even = mulAdd(mulAdd(mulAdd(even, r2, 1.0 / 24), r2, 0.5), r2, 1.0);
            odd = mulAdd(mulAdd(mulAdd(odd, r2, 1.0 / 120), r2, 1.0 / 6), r2, 1.0);
            target[lane] = mulAdd(odd, r, even) * intoExponent(rounded);
        }
    }

    /**
     * Multiplies the terms by the ratios, and then by the next ones. Slots 0 and 1 become Σ term and Σ term·value after the
     * first product, and slots 2 and 3 after the second.
     */
    @Paired
    static void raiseTwice(double[] terms, double[] ratios, double[] next, double[] values, int rows, double[] state) {
        double least = LEAST_POWER;
        for (int lane = 0; lane < LANES; lane++) {
            double plain = 0, weighted = 0, plainAfter = 0, weightedAfter = 0;
            for (int i = lane; i < rows * LANES; i += LANES) {
                double value = values[i], term = mulAdd(terms[i], ratios[i], least);
                plain += term;
                weighted = mulAdd(term, value, weighted);
                term = mulAdd(term, next[i], least);
                terms[i] = term;
                plainAfter += term;
                weightedAfter = mulAdd(term, value, weightedAfter);
            }
            state[lane] = plain;
            state[LANES + lane] = weighted;
            state[2 * LANES + lane] = plainAfter;
            state[3 * LANES + lane] = weightedAfter;
        }
    }

    /** The power of two whose biased exponent is in the lowest bits. */
    private static double intoExponent(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) << 52);
    }

    /** 2^52 plus the biased exponent of a positive number. */
    private static double outOfExponent(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) >>> 52 | 0x433L << 52);
    }
}
