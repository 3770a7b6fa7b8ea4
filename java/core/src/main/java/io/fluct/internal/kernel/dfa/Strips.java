package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

import io.fluct.internal.data.Increments;
import io.fluct.internal.lanes.Lanes;

/**
 * Tables like those of a {@link TileTable}, in which each lane loses its own trend. That leaves far less to cancel. A
 * lane also holds the samples before its own, so that a segment lies whole in the lane in which it ends.
 */
final class Strips {
    /** Tables over a random walk resolve segments down to about a 30th of their length, so a tile leaves none above this. */
    static final int LARGEST_SCALE = 64;

    private final Increments increments;
    private final Tables tables;
    private final TableError error;
    private final TableFits fits;
    private final double[] lanes;
    private int rows;
    private int overlap;
    private double size;

    /** For tiles of at most so many rows, and one fit for each scale. */
    Strips(Increments increments, int order, int mostRows, int[] scales) {
        this.increments = increments;
        tables = new Tables(increments.loops(), increments.scratch(), order, mostRows + LARGEST_SCALE);
        lanes = increments.scratch().doubles(4 * LANES);
        error = new TableError(increments.scratch(), order);
        fits = new TableFits(increments.scratch(), order, scales);
    }

    /** Reads the lanes of the tile from sample {@code from}, for segments up to a scale. */
    void read(long from, int tileRows, int largestScale) {
        rows = tileRows;
        overlap = largestScale;
        increments.interleave(from - overlap, rows, rows + overlap, tables.squares, 0);
    }

    /** Gives that tile the same rows, before they are tabulated here. */
    void lendTo(TileTable tile, int length) {
        tile.copy(tables.squares, overlap, length);
    }

    void tabulate() {
        tables.fillApart(tables.squares, rows + overlap);
        size = Lanes.total(tables.squares, rows + overlap - 1);
        error.cover(rows + overlap);
    }

    /** Gives a fit {@code count} adjoining segments, the first from sample {@code from} of the tile. */
    void sum(int fit, Moments moments, int from, int count) {
        int last = from + moments.scale - 1, roundings = Tables.roundings(rows + overlap);
        if (count * moments.scale == rows * LANES && count % LANES == 0) {
            fits.setSquares(
                    fit, sumAligned(fit, moments, last, count / LANES), size, roundings + Tables.depthInLanes(count));
        } else {
            double energy = sumEach(fit, moments, last, from + count * moments.scale);
            fits.setSquares(fit, energy, size, roundings + count / LANES + 2 * LANES);
        }
    }

    /** Solves the first so many fits. */
    TableFits solve(int count) {
        fits.solve(increments.loops(), count, error);
        return fits;
    }

    /** For segments that end in the same rows of all lanes. Returns their Σz². */
    private double sumAligned(int fit, Moments moments, int last, int segments) {
        int start = (overlap + last - moments.scale) * LANES;
        for (int k = 0; k <= tables.order; k++) {
            System.arraycopy(tables.sums[k], start, lanes, k * LANES, LANES);
        }
        tables.squareMoments(moments, overlap + last, segments, lanes);
        for (int k = 0; k <= tables.order; k++) {
            fits.setMoment(fit, k, Lanes.total(lanes, k));
        }
        double energy = 0;
        for (int at = start; at < start + LANES; at++) {
            energy += tables.squares[at + rows * LANES] - tables.squares[at];
        }
        return energy;
    }

    /** The same for any segments, from the one that ends with sample {@code last} to before sample {@code stop}. */
    private double sumEach(int fit, Moments moments, int last, int stop) {
        double[] first = tables.first, second = tables.second, third = tables.third, fourth = tables.fourth;
        int order = tables.order, step = moments.scale * LANES;
        double energy = 0, sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        int at = (overlap + last) * LANES - step;
        for (int lane = 0; lane < LANES; lane++, at += 1 - rows * LANES) {
            int limit = (overlap + Math.min(rows, stop - lane * rows)) * LANES - step;
            if (at >= limit) {
                continue;
            }
            double a = first[at], b = second[at], c = order > 1 ? third[at] : 0, d = order > 2 ? fourth[at] : 0;
            double before = tables.squares[at], p0 = 0, p1 = 0, p2 = 0, p3 = 0;
            do {
                at += step;
                double aEnd = first[at], bEnd = second[at];
                double m0 = aEnd - a, m1 = moments.first(a, aEnd, b, bEnd);
                p0 = mulAdd(m0, m0, p0);
                p1 = mulAdd(m1, m1, p1);
                if (order > 1) {
                    double cEnd = third[at], m2 = moments.second(a, aEnd, b, bEnd, c, cEnd);
                    p2 = mulAdd(m2, m2, p2);
                    if (order > 2) {
                        double dEnd = fourth[at], m3 = moments.third(a, aEnd, b, bEnd, c, cEnd, d, dEnd);
                        p3 = mulAdd(m3, m3, p3);
                        d = dEnd;
                    }
                    c = cEnd;
                }
                a = aEnd;
                b = bEnd;
            } while (at < limit);
            energy += tables.squares[at] - before;
            sum0 += p0;
            sum1 += p1;
            sum2 += p2;
            sum3 += p3;
        }
        fits.setMoments(fit, sum0, sum1, sum2, sum3);
        return energy;
    }
}
