package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Increments;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.PieceLoops;
import io.fluct.internal.lanes.Rounding;
import io.fluct.internal.lanes.TableLoops;
import java.util.Arrays;

/**
 * The running sums of one tile's profile z, after the tile's own polynomial trend is removed: Σz² and up to four
 * iterated sums of z. The fit to any stretch inside then takes a few loads at its two ends.
 *
 * <p>The lanes hold consecutive stretches of the tile, so {@link #index} finds a sample in the tables.
 */
final class TileTable {
    private static final double STEEP = 8;

    private final Increments increments;
    private final int order;
    /** Entry t is where sample t is: (t mod rows)·LANES + t / rows. */
    private final char[] places;

    private final Tables tables;
    private final double[] squares;
    private final Trend trend;
    /** The values with which the lanes start, laid out like the state of the tables. */
    private final double[] starts;

    /** The whole tile's sums, each in the first lane of a slot. */
    private final double[] whole;

    private final double[] squaresBefore;
    private final double[] squaredGaps = new double[4];
    /** Entry k is the k-fold iterated sum of a lane of ones. */
    private final double[] ones = new double[TableLoops.SUMS + 3];

    private final TableError error;
    private final double[] frame;

    private int rows;
    private int length;
    private double firstIncrement;
    private double total;

    TileTable(Increments increments, int order, int mostSamples) {
        this.increments = increments;
        this.order = order;
        error = new TableError(increments.scratch(), order);
        trend = new Trend(order);
        places = new char[rowsFor(mostSamples) * LANES];
        tables = new Tables(increments.loops(), increments.scratch(), order, rowsFor(mostSamples));
        squares = tables.squares;
        starts = increments.scratch().doubles(TableLoops.SUMS * LANES);
        whole = increments.scratch().doubles(TableLoops.SUMS * LANES);
        squaresBefore = increments.scratch().doubles(LANES);
        frame = increments.scratch().doubles(PieceLoops.FRAME_SIZE);
    }

    static int rowsFor(int samples) {
        return Math.max(2, Lanes.rowsFor(samples));
    }

    /** Takes {@code count} samples, for {@link #tabulate}. */
    void read(long from, int count) {
        shape(count);
        increments.interleave(from, rows, rows, squares, 0);
    }

    /** The same for samples that a buffer holds in lanes already, from one of its rows on. */
    void copy(double[] buffer, int firstRow, int count) {
        shape(count);
        System.arraycopy(buffer, firstRow * LANES, squares, 0, rows * LANES);
    }

    private void shape(int count) {
        length = count;
        if (rows == rowsFor(count)) {
            return;
        }
        rows = rowsFor(count);
        for (int lane = 0; lane < LANES; lane++) {
            for (int row = 0; row < rows; row++) {
                places[lane * rows + row] = (char) (row * LANES + lane);
            }
        }
        ones[0] = 1;
        for (int k = 1; k < ones.length; k++) {
            ones[k] = ones[k - 1] * (rows + k - 1) / k;
        }
    }

    void tabulate() {
        int count = length;
        double[] tile = squares, state = tables.state;
        firstIncrement = tile[0];
        // The first increment only links this tile to the last; like the padding, it must not pull the trend.
        double pivot = tile[places[count / 2]];
        tile[0] = pivot;
        for (int t = count; t < rows * LANES; t++) {
            tile[places[t]] = pivot;
        }
        Arrays.fill(state, TableLoops.LEVEL * LANES, (TableLoops.LEVEL + 1) * LANES, pivot);
        tables.sum(tile, rows);
        link(0);
        trend.fit(count, rows * LANES, pivot, whole, 0);
        detrendLanes(trend.level - pivot);
        if (order > 1 && isSteep(tile, count)) {
            tables.sumDetrended(tile, rows);
        }
        link(trend.before);
        System.arraycopy(starts, 0, state, 0, (order == 1 ? 3 : TableLoops.SUMS) * LANES);
        tables.fill(tile, rows);
        for (int lane = 1; lane < LANES; lane++) {
            squaresBefore[lane] = squaresBefore[lane - 1] + state[TableLoops.SQUARES * LANES + lane - 1];
        }
        for (int k = 0; k <= order; k++) {
            squaredGaps[k] = measureGaps(k + 1);
        }
        // A gap in z itself is as good as one in the first table, a lane later.
        squaredGaps[0] += measureGaps(0) * rows * rows;
        total = energy(count);
    }

    /** Whether the trend dwarfs the steps, so that taking it off the lanes' sums has cost those their digits. */
    private boolean isSteep(double[] tile, int count) {
        double steps = 0;
        for (int lane = 0; lane < LANES; lane++) {
            steps += Math.abs(tile[LANES + lane] - tile[lane]);
        }
        return (Math.abs(trend.curve) + Math.abs(trend.cubic) * count) * count > STEEP * steps;
    }

    /** Runs through the lanes' own sums from a profile of {@code before}, for their starts and the whole tile's sums. */
    private void link(double before) {
        double[] own = tables.state;
        double c1 = ones[1], c2 = ones[2], c3 = ones[3], c4 = ones[4];
        double z = before, a = 0, b = 0, c = 0, d = 0;
        for (int lane = 0; lane < LANES; lane++) {
            if (order > 1) {
                starts[4 * LANES + lane] = d;
                starts[3 * LANES + lane] = c;
                d += c1 * c + c2 * b + c3 * a + c4 * z + own[4 * LANES + lane];
                c += c1 * b + c2 * a + c3 * z + own[3 * LANES + lane];
            }
            starts[2 * LANES + lane] = b;
            starts[LANES + lane] = a;
            starts[lane] = z;
            b += c1 * a + c2 * z + own[2 * LANES + lane];
            a += c1 * z + own[LANES + lane];
            z += own[lane];
        }
        whole[0] = z;
        whole[LANES] = a;
        whole[2 * LANES] = b;
        whole[3 * LANES] = c;
        whole[4 * LANES] = d;
    }

    /** Takes the trend off each lane's own sums, which are measured from a pivot so far below its level. */
    private void detrendLanes(double aboutPivot) {
        double[] own = tables.state;
        for (int lane = 0; lane < LANES; lane++) {
            int first = lane * rows;
            trend.into(own, lane, first);
            double flat = aboutPivot + trend.difference(0, first - 1);
            if (order == 1) {
                own[lane] -= flat * ones[1];
                own[LANES + lane] -= flat * ones[2];
                own[2 * LANES + lane] -= flat * ones[3];
                continue;
            }
            double linear = trend.difference(1, first - 1), square = trend.difference(2, first - 1);
            for (int k = 0; k < TableLoops.SUMS; k++) {
                own[k * LANES + lane] -= flat * ones[k + 1] + linear * ones[k + 2] + square * ones[k + 3];
            }
        }
    }

    /** The sums that link the lanes round differently from the tables, so a lane starts a little off the end of the last. */
    private double measureGaps(int slot) {
        double sum = 0;
        for (int at = slot * LANES + 1; at < (slot + 1) * LANES; at++) {
            double gap = starts[at] - tables.state[at - 1];
            sum += gap * gap;
        }
        return sum;
    }

    int rows() {
        return rows;
    }

    int length() {
        return length;
    }

    int capacity() {
        return places.length;
    }

    Tables tables() {
        return tables;
    }

    /** Where the tables hold a sample, or the padding after the last. */
    int index(int t) {
        return places[t];
    }

    /** The same for all samples. */
    char[] places() {
        return places;
    }

    /** z at a sample. */
    double value(int t) {
        return tables.first[places[t]] - (t == 0 ? 0 : tables.first[places[t - 1]]);
    }

    /** The value that z would have at the sample before the tile. */
    double valueBefore() {
        return value(0) - (firstIncrement - trend.level - trend.difference(0, 0));
    }

    /** Σz² over the first {@code count} samples. */
    double energy(int count) {
        return count == 0 ? 0 : energyAt(places[count - 1]);
    }

    /** Σz² over the whole tile. */
    double energy() {
        return total;
    }

    /** Σz² up to the sample at an index of the tables. */
    double energyAt(int index) {
        return squaresBefore[index & (LANES - 1)] + squares[index];
    }

    /** A sum of squares to which every sample of the tile contributes. */
    double size() {
        double level = trend.level, curve = trend.curve, cubic = trend.cubic;
        return total + firstIncrement * firstIncrement + level * level + curve * curve + cubic * cubic;
    }

    /** What the tables' roundings cost a fit. */
    TableError error() {
        return error.cover(length).addGaps(squaredGaps, rows, total);
    }

    /**
     * What the rounding of Σz² costs the fits in this tile. The contract also allows an error for the spread of the
     * series, and a small part of that is taken off here. On a polynomial, whose z is all rounding, it outweighs the rest.
     */
    double errorOfSquares() {
        double spread = Rounding.UNIT * length * (Math.abs(trend.curve) / 2 + Math.abs(trend.cubic) * length / 8);
        return Tables.roundings(rows) * Rounding.UNIT * total
                - spread * spread * length * length / (double) increments.length();
    }

    /** Makes so many pieces the stretches between their marks. */
    void cut(Marks starts, Marks ends, int count, Pieces pieces) {
        frame[0] = trend.level;
        frame[1] = trend.slope;
        frame[2] = trend.curve;
        frame[3] = trend.cubic;
        frame[PieceLoops.FRAME_LENGTH] = length;
        System.arraycopy(squaredGaps, 0, frame, PieceLoops.FRAME_GAPS, squaredGaps.length);
        int pieceRows = Lanes.rowsFor(count);
        increments.loops().cutLines(starts.slots, starts.step, ends.slots, ends.step, pieceRows, frame, pieces.slots);
        if (order > 1) {
            increments
                    .loops()
                    .cutCurves(
                            starts.slots,
                            starts.step,
                            ends.slots,
                            ends.step,
                            pieceRows,
                            frame,
                            order - 2,
                            pieces.slots);
        }
    }
}
