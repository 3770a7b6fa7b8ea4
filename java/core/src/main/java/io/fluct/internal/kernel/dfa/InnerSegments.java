package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

import io.fluct.internal.data.Scratch;
import io.fluct.internal.lanes.Lanes;

/** Sums the squared moments of adjoining segments that lie whole in a {@link TileTable}. */
final class InnerSegments {
    /** Fewer segments do not repay a vector loop. */
    private static final int LEAST_IN_LANE = 3;

    private final TileTable tile;
    private final Tables tables;
    private final TableFits fits;
    private final double[] lanes;

    InnerSegments(Scratch scratch, TileTable tile, TableFits fits) {
        this.tile = tile;
        this.fits = fits;
        tables = tile.tables();
        lanes = scratch.doubles(4 * LANES);
    }

    /** Whether a full tile with so many rows has enough segments of a scale in the same rows of every lane. */
    static boolean aligns(int rows, int scale) {
        return rows >= LEAST_IN_LANE * scale && rows % scale == 0;
    }

    /** Gives a fit all the segments that a walk has in the tile, and their Σz². */
    void sum(int fit, Walk walk, double energy) {
        int segments = walk.inner + (walk.first > 0 ? 1 : 0), depth;
        if (segments >= LEAST_IN_LANE * LANES
                && segments % LANES == 0
                && segments * walk.scale == tile.length()
                && tile.length() == tile.rows() * LANES) {
            sumAligned(fit, walk.moments, walk.first, segments / LANES);
            depth = Tables.depthInLanes(segments) + 1;
        } else {
            depth = sumEach(fit, walk.moments, walk.first, walk.inner);
        }
        fits.setSquares(fit, energy, tile.energy(), depth);
    }

    /** Returns the most additions that a squared moment goes through. */
    private int sumEach(int fit, Moments moments, int from, int count) {
        if (tables.order == 1) {
            sumLines(fit, moments, from, count);
            return count / 2 + 2;
        }
        sumCurves(fit, moments, from, count);
        return count;
    }

    /** Lane 0 may begin with a segment that began before the tile, as if z were 0 there. That is taken off again. */
    private void sumAligned(int fit, Moments moments, int from, int segments) {
        int firstRow = (from > 0 ? from : moments.scale) - 1;
        // A lane's first segment starts where the last one of the lane before it ends.
        int starts = (firstRow - moments.scale + tile.rows()) * LANES;
        for (int k = 0; k <= tables.order; k++) {
            lanes[k * LANES] = 0;
            System.arraycopy(tables.sums[k], starts, lanes, k * LANES + 1, LANES - 1);
        }
        tables.squareMoments(moments, firstRow, segments, lanes);
        if (from > 0) {
            sumEach(fit, moments, from - moments.scale, 1);
        }
        for (int k = 0; k <= tables.order; k++) {
            fits.setMoment(fit, k, Lanes.total(lanes, k) - (from > 0 ? fits.moment(fit, k) : 0));
        }
    }

    private void sumLines(int fit, Moments moments, int from, int count) {
        double[] first = tables.first, second = tables.second;
        char[] places = tile.places();
        int scale = moments.scale, stop = from + count * scale;
        double a = 0, b = 0;
        if (from > 0) {
            a = first[places[from - 1]];
            b = second[places[from - 1]];
        }
        // Two segments a turn hide the latency of adding, and spare C2 the copying of registers.
        double p0 = 0, p1 = 0, q0 = 0, q1 = 0, lead = moments.ends[0], lag = moments.ends[1];
        int last = from - 1 + scale;
        if ((count & 1) != 0) {
            double aEnd = first[places[last]], bEnd = second[places[last]];
            double m0 = aEnd - a, m1 = moments.first(a, aEnd, b, bEnd);
            p0 = m0 * m0;
            p1 = m1 * m1;
            a = aEnd;
            b = bEnd;
            last += scale;
        }
        for (; last < stop; last += 2 * scale) {
            int middle = places[last], end = places[last + scale];
            double aMiddle = first[middle], bMiddle = second[middle];
            double m0 = aMiddle - a, m1 = mulAdd(lead, aMiddle, mulAdd(lag, a, bMiddle - b));
            p0 = mulAdd(m0, m0, p0);
            p1 = mulAdd(m1, m1, p1);
            a = first[end];
            b = second[end];
            m0 = a - aMiddle;
            m1 = mulAdd(lead, a, mulAdd(lag, aMiddle, b - bMiddle));
            q0 = mulAdd(m0, m0, q0);
            q1 = mulAdd(m1, m1, q1);
        }
        fits.setMoments(fit, p0 + q0, p1 + q1, 0, 0);
    }

    private void sumCurves(int fit, Moments moments, int from, int count) {
        double[] first = tables.first, second = tables.second, third = tables.third, fourth = tables.fourth;
        char[] places = tile.places();
        int scale = moments.scale, stop = from + count * scale;
        boolean cubic = tables.order > 2;
        double a = 0, b = 0, c = 0, d = 0;
        if (from > 0) {
            int at = places[from - 1];
            a = first[at];
            b = second[at];
            c = third[at];
            d = cubic ? fourth[at] : 0;
        }
        double p0 = 0, p1 = 0, p2 = 0, p3 = 0;
        for (int last = from + scale - 1; last < stop; last += scale) {
            int at = places[last];
            double aEnd = first[at], bEnd = second[at], cEnd = third[at];
            double m0 = aEnd - a;
            double m1 = moments.first(a, aEnd, b, bEnd);
            double m2 = moments.second(a, aEnd, b, bEnd, c, cEnd);
            p0 = mulAdd(m0, m0, p0);
            p1 = mulAdd(m1, m1, p1);
            p2 = mulAdd(m2, m2, p2);
            if (cubic) {
                double dEnd = fourth[at];
                double m3 = moments.third(a, aEnd, b, bEnd, c, cEnd, d, dEnd);
                p3 = mulAdd(m3, m3, p3);
                d = dEnd;
            }
            a = aEnd;
            b = bEnd;
            c = cEnd;
        }
        fits.setMoments(fit, p0, p1, p2, p3);
    }
}
