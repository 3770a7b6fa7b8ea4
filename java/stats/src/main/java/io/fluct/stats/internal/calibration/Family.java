package io.fluct.stats.internal.calibration;

import io.fluct.stats.internal.form.Vectors;

/** The processes whose expected curves are fitted. Their variance is arbitrary, since the fit leaves the level free. */
enum Family {
    /** fGn. Its formula carries on through α = 1, where it describes the block means of fBm with H = α − 1. */
    NOISE,
    /** fBm with H = α − 1, sampled at whole times. */
    MOTION;

    /** How far the nodes stay from the ends of a range. */
    private static final double MARGIN = 0.005;

    private static final int NODES_PER_UNIT = 40;

    /** The values of α at which curves are tabulated, none of them 1. Only noise can end below 1. */
    double[] nodes(boolean beyondOne) {
        double[] nodes = new double[this == NOISE && beyondOne ? 2 * NODES_PER_UNIT : NODES_PER_UNIT];
        double span = this == NOISE && beyondOne ? 2 : 1;
        for (int i = 0; i < nodes.length; i++) {
            double share = i / (nodes.length - 1.0);
            // As H falls to 0, sampled fBm turns into white noise ever more abruptly, so the nodes crowd there.
            nodes[i] = this == NOISE
                    ? MARGIN + (span - 2 * MARGIN) * share
                    : 1 + MARGIN + (1 - 2 * MARGIN) * share * (0.05 + 0.95 * share);
        }
        return nodes;
    }

    /** The power of the lag in the variogram: of the profile for noise, of the series for motion. */
    double power(double alpha) {
        return 2 * (this == NOISE ? alpha : alpha - 1);
    }

    /**
     * The covariance of the increments at the first lags. Below α = 1 it is that of fGn with variance 1. Above, it is in
     * the unit of fBm with steps of variance 1, and holds under weights that add up to 0.
     */
    double[] autocovariances(double alpha, int count) {
        double factor = this == NOISE && alpha > 1 ? 1 / (4 * alpha * (2 * alpha - 1)) : -0.5;
        double[] summed = new double[this == NOISE ? count + 1 : count];
        for (int lag = 1; lag < summed.length; lag++) {
            summed[lag] = factor * Math.pow(lag, power(alpha));
        }
        return this == NOISE ? Vectors.differenced(summed) : summed;
    }

    /** The spectrum of the profile, aliases included, at a frequency in (0, 1/2]. It begins as f^(−1−2α). */
    double spectrum(double alpha, double frequency) {
        double power = power(alpha);
        double above = 1.5 + frequency;
        double below = 1.5 - frequency;
        // Aliases beyond the nearest two are an integral with its first Euler–Maclaurin term.
        double far = Math.pow(above, -power) * (1 / power - (1 + power) / (24 * above * above))
                + Math.pow(below, -power) * (1 / power - (1 + power) / (24 * below * below));
        double folded = Math.pow(frequency, -1 - power)
                + Math.pow(1 + frequency, -1 - power)
                + Math.pow(1 - frequency, -1 - power)
                + far;
        double difference = this == NOISE ? 1 : 2 * Math.sin(Math.PI * frequency);
        return folded / (difference * difference);
    }
}
