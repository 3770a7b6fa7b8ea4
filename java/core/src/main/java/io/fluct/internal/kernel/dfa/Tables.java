package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Scratch;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.lanes.TableLoops;
import java.util.Arrays;

/** The running sums of a detrended profile z down each lane: Σz², and up to four iterated sums of z. */
final class Tables {
    /** The squares are added up in blocks of so many rows, since their rounding is what limits a fit. */
    private static final int BLOCK = 64;

    private static final int EVALUATION = 64;

    /** Entry k is the table of the (k + 1)-fold iterated sum; those above the order are empty. */
    final double[][] sums = new double[TableLoops.SUMS - 1][];

    // The same by name, which spares scalar code a check.
    final double[] first;
    final double[] second;
    final double[] third;
    final double[] fourth;

    final double[] squares;

    /** As {@link TableLoops} has it. */
    final double[] state;

    final int order;

    private final Loops loops;
    private final Trend own;

    Tables(Loops loops, Scratch scratch, int order, int mostRows) {
        this.loops = loops;
        this.order = order;
        int size = Lanes.rowsFor(mostRows) * LANES * LANES;
        for (int k = 0; k < sums.length; k++) {
            sums[k] = scratch.doubles(k <= order ? size : 0);
        }
        first = sums[0];
        second = sums[1];
        third = sums[2];
        fourth = sums[3];
        squares = scratch.doubles(size);
        state = scratch.doubles(TableLoops.SLOTS * LANES);
        own = new Trend(order);
    }

    /** The most roundings of Σz² in adding it up, and in forming a residual from the tables. */
    static int roundings(int rows) {
        return Math.min(rows, BLOCK) + rows / BLOCK + 1 + EVALUATION;
    }

    /** The most additions that one of so many segments' squared moments goes through, a share of them in each lane. */
    static int depthInLanes(int segments) {
        return segments / LANES + 3;
    }

    /** The state's first slots become the iterated sums of the rows, less its level. */
    void sum(double[] buffer, int rows) {
        if (order == 1) {
            loops.sumThrice(buffer, rows, state);
        } else {
            loops.sumFiveTimes(buffer, rows, state);
        }
    }

    /** As {@link #sum}, less the whole trend in the state. It is for order 2 or 3, and spoils the tables. */
    void sumDetrended(double[] buffer, int rows) {
        Arrays.fill(state, 0, TableLoops.SUMS * LANES, 0);
        loops.tabulateCurves(buffer, 0, rows, false, state, sums, sums[0]);
        for (int lane = 0; lane < LANES; lane++) {
            state[TableLoops.POSITION * LANES + lane] -= rows;
        }
    }

    /** Fills the tables, going on from the sums and with the trend in the state. The buffer may be the squares. */
    void fill(double[] buffer, int rows) {
        Arrays.fill(state, TableLoops.SQUARES * LANES, (TableLoops.SQUARES + 1) * LANES, 0);
        for (int row = 0; row < rows; row += BLOCK) {
            int count = Math.min(BLOCK, rows - row);
            if (order == 1) {
                loops.tabulateLines(buffer, row, count, state, sums, squares);
            } else {
                loops.tabulateCurves(buffer, row, count, order > 2, state, sums, squares);
            }
        }
    }

    /** Fills them for a separate stretch in each lane, less its own trend. This overwrites the buffer's first row. */
    void fillApart(double[] buffer, int rows) {
        for (int lane = 0; lane < LANES; lane++) {
            // The first increment moves the whole profile, and must not pull the trend.
            buffer[lane] = state[TableLoops.LEVEL * LANES + lane] = buffer[rows / 2 * LANES + lane];
        }
        sum(buffer, rows);
        for (int lane = 0; lane < LANES; lane++) {
            own.fit(rows, rows, buffer[lane], state, lane);
            own.into(state, lane, 0);
            state[lane] = own.before;
        }
        Arrays.fill(state, LANES, TableLoops.SUMS * LANES, 0);
        fill(buffer, rows);
    }

    /**
     * Sums the squared moments of segments that end in the same rows of every lane, the first in {@code firstRow}.
     *
     * @param lanes slot k holds table k at the start of the first segment, and gets the sum for degree k
     */
    void squareMoments(Moments fit, int firstRow, int segments, double[] lanes) {
        if (order == 1) {
            loops.squareLines(sums, firstRow, fit.scale, segments, fit.ends, lanes);
            return;
        }
        if (order > 2) {
            loops.squareCubics(sums, firstRow, fit.scale, segments, fit.ends, lanes);
        }
        loops.squareParabolas(sums, firstRow, fit.scale, segments, fit.ends, lanes);
    }
}
