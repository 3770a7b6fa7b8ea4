package io.fluct.internal.kernel;

import static io.fluct.internal.lanes.Machine.mulAdd;
import static io.fluct.internal.linear.Basis.beta;

/**
 * How the segments of one scale are fitted from tables of iterated sums, as Σz² less the squared coefficients, and
 * what rounding costs that difference. The moment of degree k is taken with the monic polynomial over k!.
 */
final class TableFit {
    // On n samples without a trend, rms(k-fold sum of z) is at most rms(z)·(n / WAVE[k - 1])^k.
    private static final double[] WAVE = {4, 4.7, 6.3, 7.8};

    // A coefficient of degree k takes in this many rounding errors of its highest table, divided by scale^k.
    private static final double[] GAIN = {0.43, 1.5, 11.5, 137};

    // Rounding errors are modelled as independent, and this factor covers their tails.
    private static final double SAFETY = 6;

    /**
     * A gap may lie in the one segment that has all the weight, and then does √n times its average harm. The contract
     * allows 2·{@link #SAFETY} times, which covers so many segments.
     */
    static final int MOST_SEGMENTS_COVERED = 100;

    // An error of 1e-9 in a sum of squares is half of what the accuracy contract allows F(s).
    private static final double ROUNDINGS_ALLOWED = 1e-9 / (SAFETY * 0x1p-53);

    /** The weights of the lower tables in each moment, in pairs for a segment's end and its start. */
    final double[] ends;

    private final int order;
    private final double[] inverseNorms = new double[4];
    private final double[] sensitivity = new double[4];

    TableFit(int order, int scale) {
        this.order = order;
        double n = scale;
        double norm = n;
        for (int k = 0; k <= order; k++) {
            inverseNorms[k] = 1 / norm;
            sensitivity[k] = Math.pow(2 * GAIN[k] / Math.pow(n, k), 2) / norm;
            norm *= beta(k + 1, n) / ((k + 1) * (k + 1));
        }
        ends = new double[] {
            -(n + 1) / 2, -(n - 1) / 2,
            -(n + 2) / 2, -(n - 2) / 2,
            (n + 1) * (n + 2) / 12, -(n - 1) * (n - 2) / 12,
            -(n + 3) / 2, -(n - 3) / 2,
            (n + 2) * (n + 3) / 10, -(n - 2) * (n - 3) / 10,
            -(n + 1) * (n + 2) * (n + 3) / 120, -(n - 1) * (n - 2) * (n - 3) / 120
        };
    }

    /** The moment of degree 1, from the first two tables at a segment's start and end. Degree 0 is aEnd - a. */
    double firstMoment(double a, double aEnd, double b, double bEnd) {
        return mulAdd(ends[0], aEnd, mulAdd(ends[1], a, bEnd - b));
    }

    double secondMoment(double a, double aEnd, double b, double bEnd, double c, double cEnd) {
        return mulAdd(ends[4], aEnd, mulAdd(ends[5], a, mulAdd(ends[2], bEnd, mulAdd(ends[3], b, cEnd - c))));
    }

    double thirdMoment(double a, double aEnd, double b, double bEnd, double c, double cEnd, double d, double dEnd) {
        double upper = mulAdd(ends[8], bEnd, mulAdd(ends[9], b, mulAdd(ends[6], cEnd, mulAdd(ends[7], c, dEnd - d))));
        return mulAdd(ends[10], aEnd, mulAdd(ends[11], a, upper));
    }

    /** Sets, for each table over {@code length} samples, the squared ratio of its size to √Σz². */
    static void measureReach(int length, double[] reach) {
        for (int k = 0; k < reach.length; k++) {
            double size = Math.pow(length / WAVE[k], k + 1);
            reach[k] = size * size / length;
        }
    }

    /** The reach whose roundings do as much harm as gaps in a table whose squares add up to 1, in an average segment. */
    static double reachOfGaps(int length, double size) {
        return size > 0 ? 0x1p106 / (GAIN[0] * GAIN[0]) / (length * size) : 0;
    }

    /**
     * The residual sum of squares, or NaN if too many of its digits are lost.
     *
     * @param energy Σz² over the segments
     * @param moments the sum of the squared moments of degree k is at {@code from + k·stride}
     * @param size Σz² over all that the tables cover
     */
    double residual(double energy, double[] moments, int from, int stride, double size, double[] reach) {
        double m0 = moments[from];
        double m1 = moments[from + stride];
        double residual = energy - m0 * inverseNorms[0] - m1 * inverseNorms[1];
        double exposure = m0 * sensitivity[0] * reach[0] + m1 * sensitivity[1] * reach[1];
        if (order > 1) {
            double m2 = moments[from + 2 * stride];
            double m3 = order > 2 ? moments[from + 3 * stride] : 0;
            residual -= m2 * inverseNorms[2] + m3 * inverseNorms[3];
            exposure += m2 * sensitivity[2] * reach[2] + m3 * sensitivity[3] * reach[3];
        }
        double allowed = ROUNDINGS_ALLOWED * residual;
        return residual >= 0 && size * (4 * size + exposure) <= allowed * allowed ? residual : Double.NaN;
    }
}
