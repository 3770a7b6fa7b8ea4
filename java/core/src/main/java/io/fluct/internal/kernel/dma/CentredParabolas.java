package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.FilterLoops.DRIFT;
import static io.fluct.internal.lanes.FilterLoops.ENERGY;
import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.kernel.WindowSum;
import io.fluct.internal.lanes.Loops;
import java.util.Arrays;

/**
 * The fastest kernel of centred DMA2 and DMA3, on held rows. It starts each run from {@link RunningMoments} and has their
 * check, but slides with fewer operations, since the window is symmetric and no level comes off the increments. That
 * costs digits on some series, so the length of a run follows the drift of the last.
 */
final class CentredParabolas {
    // Lengths of runs, in lengths of a window.
    private static final double FIRST_REACH = 4;
    private static final double LEAST_REACH = 1;

    /** The squared drift grows with the seventh power of a run's length, so a step changes it tenfold. */
    private static final double STEP = 1.4;

    // Shares of the allowed drift.
    private static final double LITTLE = 0.03;
    private static final double MUCH = 0.6;

    private final Loops loops;
    private final LaneRows rows;
    private final RunningMoments moments;
    private final double[] state;
    private double reach;
    private double bend;
    private double edge;

    CentredParabolas(Loops loops, LaneRows rows, RunningMoments moments) {
        this.loops = loops;
        this.rows = rows;
        this.moments = moments;
        state = moments.state;
    }

    /** Forgets the last block, so that no result depends on which thread had it. */
    void reset() {
        reach = FIRST_REACH;
    }

    /** As {@link RunningMoments#energy}. */
    double energy(MomentFilter filter, long count) {
        double scale = filter.taps + 1;
        bend = 10 * scale / ((scale - 2) * (scale - 3));
        edge = -1.5 * (scale - 3) / (scale * (scale + 2));
        int stride = (int) rows.stride(), fullLanes = (int) (count / stride), partialRows = (int) (count % stride);
        double energy = 0, spare = 0;
        boolean begun = false;
        for (int row = 0; row < (fullLanes > 0 ? stride : partialRows); ) {
            // A run ends with the last window, so that nothing after that can add to its drift.
            int left = (row < partialRows ? partialRows : stride) - row;
            int lanes = row < partialRows ? fullLanes + 1 : fullLanes;
            int run = Math.ceilDiv(left, Math.ceilDiv(left, (int) Math.min(left, reach * filter.taps)));
            double drift = begun ? 0 : begin(filter, row, run, lanes);
            slide(filter, row, row + run);
            loops.setAside(filter.taps + 1, 0, state);
            moments.restart(filter, row + run);
            drift += renew(filter, row + run, run, lanes);
            double ofRun = total(ENERGY, lanes), allowed = moments.allowed(filter, ofRun, (long) run * lanes);
            double windows = (double) run / filter.taps;
            // A run may use what earlier ones have left. If that is not enough, it is done again, shorter.
            begun = drift <= allowed + spare;
            if (begun) {
                energy += ofRun;
                spare = allowed + spare - drift;
                row += run;
            } else if (windows <= LEAST_REACH) {
                reach = LEAST_REACH;
                return Double.NaN;
            }
            if (drift <= LITTLE * allowed) {
                reach = Math.max(reach, windows * STEP);
            } else if (!(drift <= MUCH * allowed)) {
                reach = Math.max(LEAST_REACH, windows / (begun ? STEP : STEP * STEP));
            }
        }
        return energy;
    }

    /** The first window has no older sums to be compared with, so only its expected error counts. */
    private double begin(MomentFilter filter, int row, int run, int lanes) {
        moments.begin(filter, row);
        renew(filter, row, run, lanes);
        return renew(filter, row, run, lanes);
    }

    /** Starts from fresh moments, and returns the sum of the squared errors of the run. */
    private double renew(MomentFilter filter, int row, int run, int lanes) {
        int next = rows.fetch(2, row + filter.taps, 1);
        double span = filter.taps / 2.0 + run / 8.0;
        loops.renewCentred(rows.buffer, next, filter.taps + 1, bend, edge, span, filter.expectedError(run), state);
        return run * total(DRIFT, lanes);
    }

    private void slide(MomentFilter filter, int from, int to) {
        int scale = filter.taps + 1;
        Arrays.fill(state, ENERGY * LANES, (ENERGY + 1) * LANES, 0);
        for (int row = from, count; row < to; row += count) {
            count = rows.available(row + filter.taps, rows.available(row + filter.before, to - row));
            int oldest = rows.fetch(0, row, count);
            int toMiddle = rows.fetch(1, row + filter.before, count) - oldest;
            int toNewest = rows.fetch(2, row + filter.taps, count) - oldest;
            loops.slideCentred(rows.buffer, oldest, toMiddle, toNewest, count, -2.0 / scale, bend, edge, state);
        }
    }

    private double total(int slot, int lanes) {
        return WindowSum.plain(state, slot * LANES, 1, lanes);
    }
}
