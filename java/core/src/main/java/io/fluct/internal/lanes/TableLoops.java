package io.fluct.internal.lanes;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

/** The loops that tabulate the iterated sums of a profile, for DFA up to order 3, and fit segments from the tables. */
public final class TableLoops {
    /** Slots 0 to 4 of the state hold the profile z and its four iterated sums. */
    public static final int SUMS = 5;

    /** The slot of Σz² so far. */
    public static final int SQUARES = 5;

    /** The slot of what is first taken off each increment. */
    public static final int LEVEL = 6;

    /** The first of three slots, t0 to t2. Then t0 + t1·v + t2·v² is taken off too. */
    public static final int TREND = 7;

    /** The slot of the position v, which grows by 1 a row. */
    public static final int POSITION = 10;

    public static final int SLOTS = 11;

    /** A row of fits has the sums of the squared moments in slots 0 to 3. Here is Σz² over the segments. */
    public static final int FIT_ENERGY = 4;

    /** The slot of E, which is Σz² over all that the tables cover. */
    public static final int FIT_SIZE = 5;

    /** The slot of the roundings of E that the residual has suffered. */
    public static final int FIT_ROUNDINGS = 6;

    public static final int FIT_RESIDUAL = 7;
    public static final int FIT_ERROR = 8;
    public static final int FIT_SLOTS = 9;

    /** A row of norms has the inverse squared norms of degree 0 to 3, the scale, and from here the error's seven weights. */
    public static final int NORM_WEIGHTS = 5;

    public static final int NORM_SLOTS = 12;

    private TableLoops() {}

    /** Slots 0 to 2 become the iterated sums of the rows less the level. */
    @Paired
    @Unrolled
    static void sumThrice(double[] buffer, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            double level = state[LEVEL * LANES + lane];
            double z = 0, a = 0, b = 0;
            for (int i = lane; i < rows * LANES; i += LANES) {
                z += buffer[i] - level;
                a += z;
                b += a;
            }
            state[lane] = z;
            state[LANES + lane] = a;
            state[2 * LANES + lane] = b;
        }
    }

    /** The same for slots 0 to 4. */
    @Paired
    static void sumFiveTimes(double[] buffer, int rows, double[] state) {
        for (int lane = 0; lane < LANES; lane++) {
            double level = state[LEVEL * LANES + lane];
            double z = 0, a = 0, b = 0, c = 0, d = 0;
            for (int i = lane; i < rows * LANES; i += LANES) {
                z += buffer[i] - level;
                a += z;
                b += a;
                c += b;
                d += c;
            }
            state[lane] = z;
            state[LANES + lane] = a;
            state[2 * LANES + lane] = b;
            state[3 * LANES + lane] = c;
            state[4 * LANES + lane] = d;
        }
    }

    /**
     * Carries the state of order 1 through some rows. The running value of slot k + 1 goes to tables[k], and that of
     * Σz² to {@code squares}, which may be the buffer. The squares are those of the first table's steps, so its rounding
     * moves z a little for all sums alike, and cancellation does not amplify that.
     */
    @Paired
    static void tabulateLines(
            double[] buffer, int firstRow, int rows, double[] state, double[][] tables, double[] squares) {
        double[] first = tables[0], second = tables[1];
        for (int lane = 0; lane < LANES; lane++) {
            double z = state[lane], a = state[LANES + lane], b = state[2 * LANES + lane];
            double before = state[SQUARES * LANES + lane], energy = 0;
            double level = state[LEVEL * LANES + lane], flat = state[TREND * LANES + lane];
            for (int i = firstRow * LANES + lane; i < (firstRow + rows) * LANES; i += LANES) {
                z += buffer[i] - level - flat;
                double next = a + z, kept = next - a;
                energy = mulAdd(kept, kept, energy);
                a = next;
                b += a;
                squares[i] = before + energy;
                first[i] = a;
                second[i] = b;
            }
            state[lane] = z;
            state[LANES + lane] = a;
            state[2 * LANES + lane] = b;
            state[SQUARES * LANES + lane] = before + energy;
        }
    }

    /** The same for order 2, or 3 if cubic. */
    static void tabulateCurves(
            double[] buffer,
            int firstRow,
            int rows,
            boolean cubic,
            double[] state,
            double[][] tables,
            double[] squares) {
        double[] first = tables[0], second = tables[1], third = tables[2], fourth = tables[3];
        for (int lane = 0; lane < LANES; lane++) {
            double z = state[lane], a = state[LANES + lane], b = state[2 * LANES + lane];
            double c = state[3 * LANES + lane], d = state[4 * LANES + lane];
            double before = state[SQUARES * LANES + lane], energy = 0;
            double level = state[LEVEL * LANES + lane], flat = state[TREND * LANES + lane];
            double linear = state[(TREND + 1) * LANES + lane], square = state[(TREND + 2) * LANES + lane];
            double v = state[POSITION * LANES + lane];
            for (int i = firstRow * LANES + lane; i < (firstRow + rows) * LANES; i += LANES) {
                z += buffer[i] - level - mulAdd(mulAdd(v, square, linear), v, flat);
                v += 1.0;
                double next = a + z, kept = next - a;
                energy = mulAdd(kept, kept, energy);
                a = next;
                b += a;
                c += b;
                d += c;
                squares[i] = before + energy;
                first[i] = a;
                second[i] = b;
                third[i] = c;
                if (cubic) {
                    fourth[i] = d;
                }
            }
            state[lane] = z;
            state[LANES + lane] = a;
            state[2 * LANES + lane] = b;
            state[3 * LANES + lane] = c;
            state[4 * LANES + lane] = d;
            state[SQUARES * LANES + lane] = before + energy;
            state[POSITION * LANES + lane] = v;
        }
    }

    /**
     * Sums the squared moments of the segments that end at {@code firstRow} and every {@code scale} rows after it. The
     * moment of degree k is the difference of table k between a segment's ends, plus the lower tables at its end and at
     * its start, with the weights from {@code ends[k·(k - 1)]} on.
     *
     * @param state slot k holds table k at the start of the first segment, and gets the sum for degree k
     */
    @Paired
    @Unrolled
    static void squareLines(double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        double[] first = tables[0], second = tables[1];
        double lead = ends[0], lag = ends[1];
        for (int lane = 0; lane < LANES; lane++) {
            double a = state[lane], b = state[LANES + lane];
            double p0 = 0, p1 = 0;
            for (int g = 0; g < segments; g++) {
                int at = (firstRow + g * scale) * LANES + lane;
                double aEnd = first[at], bEnd = second[at];
                double m0 = aEnd - a;
                double m1 = mulAdd(aEnd, lead, mulAdd(a, lag, bEnd - b));
                p0 = mulAdd(m0, m0, p0);
                p1 = mulAdd(m1, m1, p1);
                a = aEnd;
                b = bEnd;
            }
            state[lane] = p0;
            state[LANES + lane] = p1;
        }
    }

    /** The same up to degree 2. */
    static void squareParabolas(
            double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        double[] first = tables[0], second = tables[1], third = tables[2];
        double e0 = ends[0], e1 = ends[1], e2 = ends[2], e3 = ends[3], e4 = ends[4], e5 = ends[5];
        for (int lane = 0; lane < LANES; lane++) {
            double a = state[lane], b = state[LANES + lane], c = state[2 * LANES + lane];
            double p0 = 0, p1 = 0, p2 = 0;
            for (int g = 0; g < segments; g++) {
                int at = (firstRow + g * scale) * LANES + lane;
                double aEnd = first[at], bEnd = second[at], cEnd = third[at];
                double m0 = aEnd - a;
                double m1 = mulAdd(aEnd, e0, mulAdd(a, e1, bEnd - b));
                double m2 = mulAdd(aEnd, e4, mulAdd(a, e5, mulAdd(bEnd, e2, mulAdd(b, e3, cEnd - c))));
                p0 = mulAdd(m0, m0, p0);
                p1 = mulAdd(m1, m1, p1);
                p2 = mulAdd(m2, m2, p2);
                a = aEnd;
                b = bEnd;
                c = cEnd;
            }
            state[lane] = p0;
            state[LANES + lane] = p1;
            state[2 * LANES + lane] = p2;
        }
    }

    /** The same for degree 3 alone, which leaves the lower slots as they are. */
    static void squareCubics(double[][] tables, int firstRow, int scale, int segments, double[] ends, double[] state) {
        double[] first = tables[0], second = tables[1], third = tables[2], fourth = tables[3];
        double e6 = ends[6], e7 = ends[7], e8 = ends[8], e9 = ends[9], e10 = ends[10], e11 = ends[11];
        for (int lane = 0; lane < LANES; lane++) {
            double a = state[lane], b = state[LANES + lane], c = state[2 * LANES + lane], d = state[3 * LANES + lane];
            double p3 = 0;
            for (int g = 0; g < segments; g++) {
                int at = (firstRow + g * scale) * LANES + lane;
                double aEnd = first[at], bEnd = second[at], cEnd = third[at], dEnd = fourth[at];
                double upper = mulAdd(bEnd, e8, mulAdd(b, e9, mulAdd(cEnd, e6, mulAdd(c, e7, dEnd - d))));
                double m3 = mulAdd(aEnd, e10, mulAdd(a, e11, upper));
                p3 = mulAdd(m3, m3, p3);
                a = aEnd;
                b = bEnd;
                c = cEnd;
                d = dEnd;
            }
            state[3 * LANES + lane] = p3;
        }
    }

    /**
     * Finds the residual of each fit, and a bound of its error.
     *
     * @param noise for each table, the squared error in a sample over E; then the same for the gaps in a segment
     */
    static void solveFits(double[] norms, int rows, double[] noise, double[] fits) {
        double unit = Rounding.UNIT;
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int at = row * FIT_SLOTS * LANES + lane, per = row * NORM_SLOTS * LANES + lane;
                int weights = per + NORM_WEIGHTS * LANES;
                double m1 = fits[at + LANES], m2 = fits[at + 2 * LANES], m3 = fits[at + 3 * LANES];
                double upper =
                        mulAdd(m1, norms[per + LANES], mulAdd(m2, norms[per + 2 * LANES], m3 * norms[per + 3 * LANES]));
                fits[at + FIT_RESIDUAL * LANES] = fits[at + FIT_ENERGY * LANES] - fits[at] * norms[per] - upper;
                double n = norms[per + 4 * LANES], size = fits[at + FIT_SIZE * LANES];
                double first = mulAdd(
                        m1,
                        norms[weights + LANES],
                        mulAdd(m2, norms[weights + 2 * LANES], m3 * norms[weights + 3 * LANES]));
                double second = mulAdd(m2, norms[weights + 4 * LANES], m3 * norms[weights + 5 * LANES]);
                double squares = mulAdd(n, noise[0], noise[4]) * size * norms[weights];
                squares = mulAdd(mulAdd(n, noise[1], noise[5]), first, squares);
                squares = mulAdd(mulAdd(n, noise[2], noise[6]), second, squares);
                squares = mulAdd(mulAdd(n, noise[3], noise[7]), m3 * norms[weights + 6 * LANES], squares);
                fits[at + FIT_ERROR * LANES] = mulAdd(
                        Math.sqrt(Math.abs(size * squares)), 2.0, fits[at + FIT_ROUNDINGS * LANES] * unit * size);
            }
        }
    }
}
