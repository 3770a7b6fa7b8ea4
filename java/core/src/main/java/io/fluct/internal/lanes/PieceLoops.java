package io.fluct.internal.lanes;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

/**
 * The loops that cut pieces of segments from a tile's tables, and join them. A lane holds one piece, and a row of pieces
 * takes {@link #SLOTS} slots. docs/error-model.md derives the bound of a piece's error.
 *
 * <p>A piece is all that DFA up to order 3 needs to know of a stretch: the least-squares polynomial of its profile, in the
 * monic discrete polynomials about its centre, and the residual sum of squares. The profile sums the increments less a level.
 */
public final class PieceLoops {
    public static final int LENGTH = 0;
    public static final int LEVEL = 1;

    /** The profile's mean, less its value at the sample before the piece. */
    public static final int LEAD = 2;

    /** The profile's last value, less its mean. */
    public static final int TRAIL = 3;

    public static final int RESIDUAL = 4;

    /** Bounds what the moments' roundings cost the residual, through any later joins too. */
    public static final int ERROR = 5;

    /** The first of three slots: the coefficients of degree 1 to 3. */
    public static final int SLOPE = 6;

    /** What {@link #cutLines} leaves for {@link #cutCurves}: the squared error of the line, in norm. */
    static final int DOUBT = 9;

    public static final int SLOTS = 10;

    /** A mark is a place between two samples of a tile. Its first slot is the number of samples before it. */
    public static final int MARK_LANE = 1;

    /** The slots of z and Σz² at the sample before a mark; the four tables follow. */
    public static final int MARK_VALUE = 2;

    public static final int MARK_SQUARES = 3;
    public static final int MARK_TABLES = 4;
    public static final int MARK_SLOTS = 8;

    /** A tile's frame holds the level and the three coefficients of its trend, its length, and the gaps of each table. */
    public static final int FRAME_LENGTH = 4;

    public static final int FRAME_GAPS = 5;
    public static final int FRAME_SIZE = 9;

    /** The squared reserve for one rounding of a table, as a share of its entry. */
    static final double NOISE = 100 * Rounding.UNIT * Rounding.UNIT;

    /** The inverse of the share that an error in a polynomial may take of what later joins add. */
    static final double JOINS = 1e10;

    /** With h/(h² + TINY) for 1/h, a polynomial that needs more points than there are gets no coefficient. */
    static final double TINY = 1e-100;

    private PieceLoops() {}

    /** The pieces of order 1 between two marks each. A step is the slots from one row of marks to the next. */
    static void cutLines(
            double[] starts, int startStep, double[] ends, int endStep, int rows, double[] frame, double[] pieces) {
        double level = frame[0], slope = frame[1], gaps0 = 4 * frame[FRAME_GAPS], gaps1 = 4 * frame[FRAME_GAPS + 1];
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int from = row * startStep * LANES + lane, to = row * endStep * LANES + lane;
                int at = row * SLOTS * LANES + lane;
                double n = ends[to] - starts[from], half = n * 0.5, square = n * n;
                double h1 = (square - 1.0) * n * (1.0 / 12);
                double per0 = n / (square + TINY), per1 = h1 / mulAdd(h1, h1, TINY);
                double a0 = starts[from + MARK_TABLES * LANES], b0 = starts[from + (MARK_TABLES + 1) * LANES];
                double m0 = ends[to + MARK_TABLES * LANES] - a0;
                double m1 = (half + 0.5) * m0 - (ends[to + (MARK_TABLES + 1) * LANES] - b0 - n * a0);
                double c0 = m0 * per0, c1 = m1 * per1, p0 = c0 * m0, p1 = c1 * m1;
                double energy = ends[to + MARK_SQUARES * LANES] - starts[from + MARK_SQUARES * LANES];
                double own = level;
                pieces[at] = n;
                pieces[at + LEVEL * LANES] = own;
                pieces[at + LEAD * LANES] = mulAdd(half + 0.5, slope, c0 - starts[from + MARK_VALUE * LANES]);
                pieces[at + TRAIL * LANES] = mulAdd(half - 0.5, slope, ends[to + MARK_VALUE * LANES] - c0);
                pieces[at + RESIDUAL * LANES] = energy - p0 - p1;
                pieces[at + SLOPE * LANES] = c1 + slope;

                double crossed = ends[to + MARK_LANE * LANES] - starts[from + MARK_LANE * LANES];
                double flat = crossed * gaps0 * per0;
                double size = mulAdd(a0 * a0 * per0, 4.0, mulAdd(b0 * b0, per1, Math.abs(energy)));
                double doubt = mulAdd((n + 4.0) * NOISE, size, mulAdd(crossed * gaps1, per1, flat * 4.0));
                pieces[at + DOUBT * LANES] = doubt;
                pieces[at + ERROR * LANES] = mulAdd(doubt, JOINS, Math.sqrt(mulAdd(p0, flat, p1 * doubt) * 8.0));
            }
        }
    }

    /** Raises those pieces to order 2, or to order 3 if {@code third} is 1 and not 0. */
    static void cutCurves(
            double[] starts,
            int startStep,
            double[] ends,
            int endStep,
            int rows,
            double[] frame,
            double third,
            double[] pieces) {
        double curve = frame[2], cubic = frame[3], length = frame[FRAME_LENGTH];
        double gaps2 = 4 * frame[FRAME_GAPS + 2], gaps3 = 4 * frame[FRAME_GAPS + 3];
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int from = row * startStep * LANES + lane, to = row * endStep * LANES + lane;
                int at = row * SLOTS * LANES + lane;
                double n = pieces[at], square = n * n, n1 = n + 1.0, n2 = n + 2.0, triangle = n * n1 * 0.5;
                double h2 = (square - 1.0) * (square - 4.0) * n * (1.0 / 720), h3 = h2 * (square - 9.0) * (1.0 / 140);
                double per2 = h2 / mulAdd(h2, h2, TINY), per3 = h3 * third / mulAdd(h3, h3, TINY);
                double a0 = starts[from + MARK_TABLES * LANES], b0 = starts[from + (MARK_TABLES + 1) * LANES];
                double c0 = starts[from + (MARK_TABLES + 2) * LANES], d0 = starts[from + (MARK_TABLES + 3) * LANES];
                double a = (ends[to + MARK_TABLES * LANES] - a0) * n1;
                double b = ends[to + (MARK_TABLES + 1) * LANES] - b0 - n * a0;
                double c = ends[to + (MARK_TABLES + 2) * LANES] - c0 - n * b0 - triangle * a0;
                double d =
                        ends[to + (MARK_TABLES + 3) * LANES] - d0 - n * c0 - triangle * mulAdd(n2 * (1.0 / 3), a0, b0);
                // These moments are those of the monic polynomials over 2! and 3!.
                double m2 = mulAdd(mulAdd(a, 1.0 / 12, b * -0.5), n2, c);
                double m3 = mulAdd(mulAdd(a, 1.0 / 120, b * -0.1), n2, c * 0.5) * (n + 3.0) - d;
                double c2 = m2 * per2, c3 = m3 * per3, p2 = c2 * m2, p3 = c3 * m3;
                pieces[at + RESIDUAL * LANES] -= p2 + p3;

                double crossed = ends[to + MARK_LANE * LANES] - starts[from + MARK_LANE * LANES];
                double noise = (n + 4.0) * NOISE;
                double second =
                        mulAdd(mulAdd(noise * c0, c0, crossed * gaps2), per2, pieces[at + DOUBT * LANES] * 72.0);
                double last = mulAdd(mulAdd(noise * d0, d0, crossed * gaps3), per3, second * (169 * third));
                pieces[at + ERROR * LANES] +=
                        mulAdd(second + last, JOINS, Math.sqrt(mulAdd(p2, second, p3 * last) * 8.0));

                // The tile's trend, written in the piece's own polynomials, goes back in.
                double offset = mulAdd(n - length, 0.5, starts[from]);
                double t2 = mulAdd(offset, 3 * cubic, curve);
                double t1 = mulAdd(offset, t2 + curve, (square - length * length) * (0.15 * cubic));
                pieces[at + SLOPE * LANES] += t1;
                pieces[at + (SLOPE + 1) * LANES] = mulAdd(c2, 0.5, t2);
                pieces[at + (SLOPE + 2) * LANES] = mulAdd(c3, 1.0 / 6, cubic);
                t1 *= 0.5;
                t2 *= 1.0 / 6;
                pieces[at + LEAD * LANES] += n1 * mulAdd(n2, (n + 3.0) * (cubic / 20) - t2, t1);
                pieces[at + TRAIL * LANES] += (n - 1.0) * mulAdd(n - 2.0, mulAdd(n - 3.0, cubic / 20, t2), t1);
            }
        }
    }

    /**
     * Begins to join each left piece to the right one that follows it: all but the polynomial, and what that leaves over.
     * The right piece gets the common level, and the gap between the two means in place of its lead.
     */
    static void joinFrames(double[] left, double[] right, int rows) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int at = row * SLOTS * LANES + lane;
                double nl = left[at], nr = right[at], n = nl + nr, per = 1.0 / (n + TINY);
                double leftLevel = left[at + LEVEL * LANES], rightLevel = right[at + LEVEL * LANES];
                double level = mulAdd(rightLevel - leftLevel, nr * per, leftLevel);
                double leftTilt = leftLevel - level, rightTilt = rightLevel - level;
                left[at + SLOPE * LANES] += leftTilt;
                right[at + SLOPE * LANES] += rightTilt;
                leftTilt *= 0.5;
                rightTilt *= 0.5;
                double gap = mulAdd(nl - 1.0, leftTilt, left[at + TRAIL * LANES])
                        + mulAdd(nr + 1.0, rightTilt, right[at + LEAD * LANES]);
                right[at + LEAD * LANES] = gap;
                left[at] = n;
                left[at + LEVEL * LANES] = level;
                left[at + LEAD * LANES] += mulAdd(nl + 1.0, leftTilt, gap * per * nr);
                left[at + TRAIL * LANES] = right[at + TRAIL * LANES] + mulAdd(nr - 1.0, rightTilt, gap * per * nl);
                left[at + RESIDUAL * LANES] += right[at + RESIDUAL * LANES];
                left[at + ERROR * LANES] += right[at + ERROR * LANES];
            }
        }
    }

    /** Ends the join at order 1. It fits one line to two, which adds only squares to the residual, so nothing cancels. */
    static void joinLines(double[] left, double[] right, int rows) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int at = row * SLOTS * LANES + lane;
                double n = left[at], nr = right[at], nl = n - nr, half = n * 0.5;
                double hl = (nl * nl - 1.0) * nl * (1.0 / 12), hr = (nr * nr - 1.0) * nr * (1.0 / 12);
                double h = (n * n - 1.0) * n * (1.0 / 12), pair = nl * nr / (n + TINY);
                double gap = right[at + LEAD * LANES], l1 = left[at + SLOPE * LANES], r1 = right[at + SLOPE * LANES];
                double slope = mulAdd(hl, l1, mulAdd(hr, r1, pair * half * gap)) / (h + TINY);
                gap -= slope * half;
                l1 -= slope;
                r1 -= slope;
                left[at + SLOPE * LANES] = slope;
                left[at + RESIDUAL * LANES] += mulAdd(pair * gap, gap, mulAdd(hl * l1, l1, hr * r1 * r1));
            }
        }
    }

    /**
     * The same at order 2, or 3 if {@code third} is 1. On the left part, with its own polynomials t, the whole's are T1 =
     * t1 - nr/2, T2 = t2 - nr·t1 + ... and T3 = t3 - 1.5·nr·t2 + l31·t1 + ...; the means of Tk on the parts differ by gk.
     */
    static void joinCurves(double[] left, double[] right, int rows, double third) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int at = row * SLOTS * LANES + lane;
                double n = left[at], nr = right[at], nl = n - nr, sl = nl * nl, sr = nr * nr, s = n * n, both = nl * nr;
                double hl1 = (sl - 1.0) * nl * (1.0 / 12), hl2 = hl1 * (sl - 4.0) * (1.0 / 15);
                double hr1 = (sr - 1.0) * nr * (1.0 / 12), hr2 = hr1 * (sr - 4.0) * (1.0 / 15);
                double hl3 = hl2 * (sl - 9.0) * (9.0 / 140), hr3 = hr2 * (sr - 9.0) * (9.0 / 140);
                double h1 = (s - 1.0) * n * (1.0 / 12),
                        h2 = h1 * (s - 4.0) * (1.0 / 15),
                        h3 = h2 * (s - 9.0) * (9.0 / 140);
                double g1 = n * 0.5, g2 = (sl - sr) * (1.0 / 6), g3 = (mulAdd(both, -5.0, s) + 1.0) * n * 0.05;
                double l31 = (sr + sr - both) * 0.3, r31 = (sl + sl - both) * 0.3, pair = both / (n + TINY);
                double gap = right[at + LEAD * LANES], l1 = left[at + SLOPE * LANES], r1 = right[at + SLOPE * LANES];
                double l2 = left[at + (SLOPE + 1) * LANES], r2 = right[at + (SLOPE + 1) * LANES];
                double l3 = left[at + (SLOPE + 2) * LANES], r3 = right[at + (SLOPE + 2) * LANES];
                double m0 = pair * gap, ml1 = hl1 * l1, mr1 = hr1 * r1, ml2 = hl2 * l2, mr2 = hr2 * r2;
                double c1 = mulAdd(m0, g1, ml1 + mr1) / (h1 + TINY);
                double c2 = mulAdd(m0, g2, ml2 + mr2 + (nl * mr1 - nr * ml1)) * h2 / mulAdd(h2, h2, TINY);
                double m3 = mulAdd(nl * mr2 - nr * ml2, 1.5, mulAdd(hl3, l3, hr3 * r3));
                double c3 = mulAdd(m0, g3, mulAdd(ml1, l31, mulAdd(mr1, r31, m3))) * h3 * third / mulAdd(h3, h3, TINY);
                left[at + SLOPE * LANES] = c1;
                left[at + (SLOPE + 1) * LANES] = c2;
                left[at + (SLOPE + 2) * LANES] = c3;
                gap -= mulAdd(c1, g1, mulAdd(c2, g2, c3 * g3));
                l1 -= mulAdd(c3, l31, c1 - c2 * nr);
                r1 -= mulAdd(c3, r31, mulAdd(c2, nl, c1));
                l2 -= c2 - c3 * 1.5 * nr;
                r2 -= mulAdd(c3 * 1.5, nl, c2);
                l3 -= c3;
                r3 -= c3;
                double lower = mulAdd(pair * gap, gap, mulAdd(hl1 * l1, l1, hr1 * r1 * r1));
                double upper = mulAdd(hl2 * l2, l2, mulAdd(hr2 * r2, r2, mulAdd(hl3 * l3, l3, hr3 * r3 * r3)));
                left[at + RESIDUAL * LANES] += lower + upper;
            }
        }
    }
}
