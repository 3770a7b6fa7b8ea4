package io.fluct.internal.lanes;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

/**
 * The loops of moving filters. The running ones keep a window's moments in a state array, for increments measured from
 * each lane's own level: M0 = Σx, its iterated sums M1 to M5 from the oldest increment to the newest, and the sum P of the
 * oldest so many. The output is P + gain·level - Σ g_k·M_k.
 */
public final class FilterLoops {
    /** The slot of P; M0 to M5 come before it. */
    public static final int PARTIAL = 6;

    /** Where {@link #setAside} puts the seven slots above. */
    public static final int OLD = 7;

    public static final int LEVEL = 14;

    /** The slot of the sum of squared outputs. */
    public static final int ENERGY = 15;

    /** The slot of the sum of squared error estimates. */
    public static final int DRIFT = 16;

    /** The slot of one of the lane's increments; see {@link #setAside}. */
    public static final int ANCHOR = 17;

    /** The slot of the gain; those of -g1 to -g5 follow. */
    public static final int OUTPUT_WEIGHTS = 18;

    /** The first of six slots: minus M0 to M5 of a window of ones. Each is also the oldest increment's weight in the next. */
    public static final int ONES = 24;

    /** The first of the four slots that {@link #slideCentred} carries. */
    static final int CHAIN = 30;

    public static final int SLOTS = 34;

    /** Multiplying by this and subtracting twice keeps the upper 33 bits of a number (Veltkamp's split). */
    static final double SPLITTER = 0x1p20 + 1;

    private FilterLoops() {}

    /** target[i] = Σ weights[k]·values[from + i + k·step], for k below {@code taps}; rounds rows up to a multiple of 4. */
    static void convolve(double[] values, int from, int rows, double[] weights, int taps, int step, double[] target) {
        // Four rows at once hide the latency of fma.
        for (int row = 0; row < rows; row += 4) {
            for (int lane = 0; lane < LANES; lane++) {
                int i = row * LANES + lane;
                double r0 = 0, r1 = 0, r2 = 0, r3 = 0;
                for (int k = 0; k < taps; k++) {
                    int at = from + i + k * step;
                    double weight = weights[k];
                    r0 = mulAdd(values[at], weight, r0);
                    r1 = mulAdd(values[at + LANES], weight, r1);
                    r2 = mulAdd(values[at + 2 * LANES], weight, r2);
                    r3 = mulAdd(values[at + 3 * LANES], weight, r3);
                }
                target[i] = r0;
                target[i + LANES] = r1;
                target[i + 2 * LANES] = r2;
                target[i + 3 * LANES] = r3;
            }
        }
    }

    /** The sums become Σ weights[at + i]·values[from + i] over each lane's values. */
    @Paired
    static void dot(double[] values, int from, double[] weights, int at, int rows, double[] sums) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = 0;
            for (int i = lane; i < rows * LANES; i += LANES) {
                sum = mulAdd(values[from + i], weights[at + i], sum);
            }
            sums[lane] = sum;
        }
    }

    /** Takes rows into M0 to M3 as the newest increments, without dropping any. */
    @Paired
    static void fillCubic(double[] buffer, int from, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            double level = state[LEVEL * LANES + lane];
            double m0 = state[lane], m1 = state[LANES + lane];
            double m2 = state[2 * LANES + lane], m3 = state[3 * LANES + lane];
            for (int i = lane; i < rows * LANES; i += LANES) {
                m0 += buffer[from + i] - level;
                m1 += m0;
                m2 += m1;
                m3 += m2;
            }
            state[lane] = m0;
            state[LANES + lane] = m1;
            state[2 * LANES + lane] = m2;
            state[3 * LANES + lane] = m3;
        }
    }

    /** The same for M0 to M5. */
    static void fillQuintic(double[] buffer, int from, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            double level = state[LEVEL * LANES + lane];
            double m0 = state[lane], m1 = state[LANES + lane], m2 = state[2 * LANES + lane];
            double m3 = state[3 * LANES + lane], m4 = state[4 * LANES + lane], m5 = state[5 * LANES + lane];
            for (int i = lane; i < rows * LANES; i += LANES) {
                m0 += buffer[from + i] - level;
                m1 += m0;
                m2 += m1;
                m3 += m2;
                m4 += m3;
                m5 += m4;
            }
            state[lane] = m0;
            state[LANES + lane] = m1;
            state[2 * LANES + lane] = m2;
            state[3 * LANES + lane] = m3;
            state[4 * LANES + lane] = m4;
            state[5 * LANES + lane] = m5;
        }
    }

    /**
     * As the two above, for whole groups of rows at once. A group is seven rows of {@code groups}: its own M0 to M5, and
     * the level that they are measured from.
     *
     * @param ones M0 to M5 of a group of ones
     */
    static void fillGroups(double[] groups, int from, int rows, double[] ones, double[] state) {
        double c1 = ones[0], c2 = ones[1], c3 = ones[2], c4 = ones[3], c5 = ones[4], c6 = ones[5];
        for (int lane = 0; lane < LANES; lane++) {
            double level = state[LEVEL * LANES + lane];
            double m0 = state[lane], m1 = state[LANES + lane], m2 = state[2 * LANES + lane];
            double m3 = state[3 * LANES + lane], m4 = state[4 * LANES + lane], m5 = state[5 * LANES + lane];
            for (int j = 0; j < rows; j++) {
                int at = from + j * (PARTIAL + 1) * LANES + lane;
                double gap = groups[at + PARTIAL * LANES] - level;
                double low = mulAdd(m1, c4, mulAdd(m0, c5, mulAdd(gap, c6, groups[at + 5 * LANES])));
                m5 += mulAdd(m4, c1, mulAdd(m3, c2, mulAdd(m2, c3, low)));
                low = mulAdd(m1, c3, mulAdd(m0, c4, mulAdd(gap, c5, groups[at + 4 * LANES])));
                m4 += mulAdd(m3, c1, mulAdd(m2, c2, low));
                m3 += mulAdd(m2, c1, mulAdd(m1, c2, mulAdd(m0, c3, mulAdd(gap, c4, groups[at + 3 * LANES]))));
                m2 += mulAdd(m1, c1, mulAdd(m0, c2, mulAdd(gap, c3, groups[at + 2 * LANES])));
                m1 += mulAdd(m0, c1, mulAdd(gap, c2, groups[at + LANES]));
                m0 += mulAdd(gap, c1, groups[at]);
            }
            state[lane] = m0;
            state[LANES + lane] = m1;
            state[2 * LANES + lane] = m2;
            state[3 * LANES + lane] = m3;
            state[4 * LANES + lane] = m4;
            state[5 * LANES + lane] = m5;
        }
    }

    /** Adds the squared output of M0 to M3 to the energy and moves the window one row on, {@code rows} times. */
    static void slideCubic(double[] buffer, int oldest, int middle, int newest, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            int ones = ONES * LANES + lane, weights = OUTPUT_WEIGHTS * LANES + lane;
            double c1 = state[ones], c2 = state[ones + LANES], c3 = state[ones + 2 * LANES];
            double g1 = state[weights + LANES], g2 = state[weights + 2 * LANES], g3 = state[weights + 3 * LANES];
            double level = state[LEVEL * LANES + lane];
            double partial = state[PARTIAL * LANES + lane] + level * state[weights];
            double m0 = state[lane], m1 = state[LANES + lane];
            double m2 = state[2 * LANES + lane], m3 = state[3 * LANES + lane];
            double energy = 0;
            for (int i = lane; i < rows * LANES; i += LANES) {
                double output = mulAdd(m3, g3, mulAdd(m2, g2, mulAdd(m1, g1, partial)));
                energy = mulAdd(output, output, energy);
                double leaving = buffer[oldest + i];
                partial += buffer[middle + i] - leaving;
                m0 += buffer[newest + i] - leaving;
                leaving -= level;
                m1 += mulAdd(leaving, c1, m0);
                m2 += mulAdd(leaving, c2, m1);
                m3 += mulAdd(leaving, c3, m2);
            }
            state[lane] = m0;
            state[LANES + lane] = m1;
            state[2 * LANES + lane] = m2;
            state[3 * LANES + lane] = m3;
            state[PARTIAL * LANES + lane] = partial - level * state[weights];
            state[ENERGY * LANES + lane] += energy;
        }
    }

    /** The same for M0 to M5, and no gain. */
    static void slideQuintic(double[] buffer, int oldest, int middle, int newest, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            int ones = ONES * LANES + lane, weights = OUTPUT_WEIGHTS * LANES + lane;
            double c1 = state[ones], c2 = state[ones + LANES], c3 = state[ones + 2 * LANES];
            double c4 = state[ones + 3 * LANES], c5 = state[ones + 4 * LANES];
            double g1 = state[weights + LANES], g2 = state[weights + 2 * LANES], g3 = state[weights + 3 * LANES];
            double g4 = state[weights + 4 * LANES], g5 = state[weights + 5 * LANES];
            double level = state[LEVEL * LANES + lane], partial = state[PARTIAL * LANES + lane];
            double m0 = state[lane], m1 = state[LANES + lane], m2 = state[2 * LANES + lane];
            double m3 = state[3 * LANES + lane], m4 = state[4 * LANES + lane], m5 = state[5 * LANES + lane];
            double energy = 0;
            for (int i = lane; i < rows * LANES; i += LANES) {
                double output = mulAdd(m3, g3, mulAdd(m2, g2, mulAdd(m1, g1, partial)));
                output = mulAdd(m5, g5, mulAdd(m4, g4, output));
                energy = mulAdd(output, output, energy);
                double leaving = buffer[oldest + i];
                partial += buffer[middle + i] - leaving;
                m0 += buffer[newest + i] - leaving;
                leaving -= level;
                m1 += mulAdd(leaving, c1, m0);
                m2 += mulAdd(leaving, c2, m1);
                m3 += mulAdd(leaving, c3, m2);
                m4 += mulAdd(leaving, c4, m3);
                m5 += mulAdd(leaving, c5, m4);
            }
            state[lane] = m0;
            state[LANES + lane] = m1;
            state[2 * LANES + lane] = m2;
            state[3 * LANES + lane] = m3;
            state[4 * LANES + lane] = m4;
            state[5 * LANES + lane] = m5;
            state[PARTIAL * LANES + lane] = partial;
            state[ENERGY * LANES + lane] += energy;
        }
    }

    /**
     * As {@link #slideCubic}, for a centred parabola on s samples, in ten operations. Four sums feed each other: that of
     * s increments from the oldest, the tilt of all but the last, their smoothed value over minus {@code edge}, and the
     * output. M0 becomes the first, and the level zero.
     *
     * @param thin -2/s
     * @param bend what the tilt adds to the smoothed value
     * @param edge the weight at the ends
     */
    @Paired
    static void slideCentred(
            double[] buffer,
            int oldest,
            int toMiddle,
            int toNewest,
            int rows,
            double thin,
            double bend,
            double edge,
            double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            int chain = CHAIN * LANES + lane;
            double sum = state[chain], tilt = state[chain + LANES];
            double smooth = state[chain + 2 * LANES], output = state[chain + 3 * LANES];
            double energy = 0;
            for (int i = oldest + lane; i < oldest + rows * LANES; i += LANES) {
                energy = mulAdd(output, output, energy);
                output += mulAdd(smooth, edge, buffer[i + toMiddle]);
                double leaving = buffer[i];
                double loss = leaving - buffer[i + toNewest + LANES];
                tilt += mulAdd(sum, thin, leaving + buffer[i + toNewest]);
                sum -= loss;
                smooth += mulAdd(tilt, bend, loss);
            }
            state[chain] = sum;
            state[chain + LANES] = tilt;
            state[chain + 2 * LANES] = smooth;
            state[chain + 3 * LANES] = output;
            state[lane] = sum;
            state[LEVEL * LANES + lane] = 0;
            state[ENERGY * LANES + lane] += energy;
        }
    }

    /**
     * Sets the sums of {@link #slideCentred} from fresh moments and the row after them. The drift becomes the square of
     * an output's error: what the gaps in the sums make of it within {@code span} rows, and a share of the terms' size.
     */
    static void renewCentred(
            double[] buffer,
            int next,
            double scale,
            double bend,
            double edge,
            double span,
            double expected,
            double[] state) {
        double thin = -2 / scale, curve = bend / scale, perEdge = -1 / edge;
        double ofSmooth = edge * span, ofTilt = ofSmooth * bend * span / 2, ofSum = ofTilt * thin * span / 3;
        for (int lane = 0; lane < LANES; lane++) {
            int chain = CHAIN * LANES + lane, weights = OUTPUT_WEIGHTS * LANES + lane;
            double level = state[LEVEL * LANES + lane], output = state[PARTIAL * LANES + lane];
            double size = Math.abs(output);
            for (int k = 1; k <= 3; k++) {
                double term = state[k * LANES + lane] * state[weights + k * LANES];
                output += term;
                size += Math.abs(term);
            }
            double tilt = mulAdd(state[LANES + lane], thin, state[lane]);
            double m0 = state[lane] + (buffer[next + lane] - level);
            double m1 = state[LANES + lane] + m0, m2 = state[2 * LANES + lane] + m1;
            double sum = mulAdd(level, scale, m0);
            double smooth = mulAdd(level, perEdge, ((m1 - m0) * scale + (m1 - m2) * 2.0) * curve - m0);
            double error = size * expected
                    + Math.abs((sum - state[chain]) * ofSum)
                    + Math.abs((tilt - state[chain + LANES]) * ofTilt)
                    + Math.abs((smooth - state[chain + 2 * LANES]) * ofSmooth)
                    + Math.abs(output - state[chain + 3 * LANES]);
            state[chain] = sum;
            state[chain + LANES] = tilt;
            state[chain + 2 * LANES] = smooth;
            state[chain + 3 * LANES] = output;
            state[DRIFT * LANES + lane] = error * error;
        }
    }

    /**
     * Moves the level to the mean of the {@code taps} increments in M0, keeps the moments for {@link #measureDrift} and
     * clears them. The new level shares the anchor's lowest bits. Quantised samples less any other level would all end
     * in the same bits, and sums of them would always round the same way.
     *
     * @param before the increments in P
     */
    static void setAside(int taps, int before, double[] state) {
        double perTap = 1.0 / taps, inPartial = before;
        for (int lane = 0; lane < LANES; lane++) {
            double old = state[LEVEL * LANES + lane], anchor = state[ANCHOR * LANES + lane];
            double gap = state[lane] * perTap + old - anchor;
            double spread = gap * SPLITTER;
            double level = anchor + (spread - (spread - gap));
            double shift = level - old;
            state[LEVEL * LANES + lane] = level;
            for (int k = 0; k < PARTIAL; k++) {
                state[(OLD + k) * LANES + lane] =
                        mulAdd(shift, state[(ONES + k) * LANES + lane], state[k * LANES + lane]);
                state[k * LANES + lane] = 0;
            }
            state[(OLD + PARTIAL) * LANES + lane] = state[PARTIAL * LANES + lane] - shift * inPartial;
        }
    }

    /**
     * Adds to the drift, for each of so many windows, the squared effect on the output of old against fresh moments.
     *
     * @param ofSum the share of M0's gap that counts. It acts through the others, more so in a longer run
     * @param expected the share of the terms' size that is added, since old and fresh may err alike
     */
    static void measureDrift(double windows, double ofSum, double expected, double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            int old = OLD * LANES + lane, weights = OUTPUT_WEIGHTS * LANES + lane;
            double partial = state[PARTIAL * LANES + lane], m1 = state[LANES + lane], g1 = state[weights + LANES];
            double error = Math.abs(partial - state[old + PARTIAL * LANES] + (m1 - state[old + LANES]) * g1)
                    + Math.abs((state[lane] - state[old]) * ofSum);
            double size = Math.abs(partial) + Math.abs(m1 * g1);
            for (int k = 2; k < PARTIAL; k++) {
                double moment = state[k * LANES + lane], weight = state[weights + k * LANES];
                error += Math.abs((moment - state[old + k * LANES]) * weight);
                size += Math.abs(moment * weight);
            }
            error += size * expected;
            state[DRIFT * LANES + lane] += error * windows * error;
        }
    }

    /**
     * The residuals of three moving averages at consecutive samples, from tables of the profile and of its running sum:
     * scale·profile[i] + sums[i + start] - sums[i + end], for i from {@code at}. So each is its scale times too large.
     *
     * @param state slots 0 to 2 begin with the scales, and slots 3 to 5 get the sums of squares
     */
    @Paired
    static void squareAverages(
            double[] profile,
            double[] sums,
            int at,
            int rows,
            int start0,
            int end0,
            int start1,
            int end1,
            int start2,
            int end2,
            double[] state) {
        double s0 = state[0], s1 = state[LANES], s2 = state[2 * LANES];
        for (int lane = 0; lane < LANES; lane++) {
            double e0 = 0, e1 = 0, e2 = 0;
            for (int i = at + lane; i < at + rows * LANES; i += LANES) {
                double y = profile[i];
                double r = mulAdd(y, s0, sums[i + start0] - sums[i + end0]);
                e0 = mulAdd(r, r, e0);
                r = mulAdd(y, s1, sums[i + start1] - sums[i + end1]);
                e1 = mulAdd(r, r, e1);
                r = mulAdd(y, s2, sums[i + start2] - sums[i + end2]);
                e2 = mulAdd(r, r, e2);
            }
            state[3 * LANES + lane] = e0;
            state[4 * LANES + lane] = e1;
            state[5 * LANES + lane] = e2;
        }
    }
}
