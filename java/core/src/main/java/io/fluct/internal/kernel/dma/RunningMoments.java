package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.FilterLoops.ANCHOR;
import static io.fluct.internal.lanes.FilterLoops.DRIFT;
import static io.fluct.internal.lanes.FilterLoops.ENERGY;
import static io.fluct.internal.lanes.FilterLoops.LEVEL;
import static io.fluct.internal.lanes.FilterLoops.OLD;
import static io.fluct.internal.lanes.FilterLoops.PARTIAL;
import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Increments;
import io.fluct.internal.data.Signal;
import io.fluct.internal.lanes.FilterLoops;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Loops;

/**
 * The fast DMA kernel, up to order 4: running moments of the increments. After each run of windows it sums the moments
 * afresh. The gap between old and fresh shows how far the run has drifted. That gap and the error to be expected of
 * sums of their size decide whether the result can be trusted; see docs/error-model.md.
 */
final class RunningMoments {
    // The drift at the end of a run is its largest. The accuracy contract allows 1e-9, plus 16 roundings.
    private static final double RELATIVE_DRIFT = 1e-10;
    private static final double DRIFT_IN_INPUT_ROUNDINGS = 6;

    private final Increments increments;
    private final Loops loops;
    private final LaneRows rows;
    final double[] state;

    RunningMoments(Increments increments, LaneRows rows) {
        this.increments = increments;
        this.rows = rows;
        loops = increments.loops();
        state = increments.scratch().doubles(FilterLoops.SLOTS * LANES);
    }

    /** The error that an output may have however small it is. */
    static double floor(int taps, Signal signal) {
        return DRIFT_IN_INPUT_ROUNDINGS * Math.ulp(1.0) * taps * signal.spread();
    }

    /** The sum of the first {@code count} squared outputs, lane after lane, or NaN if it cannot be trusted. */
    double energy(MomentFilter filter, long count) {
        double energy = attempt(filter, count, longestRun(filter));
        // Much shorter runs drift far less, and still cost a fraction of the safe kernel.
        return Double.isNaN(energy) ? attempt(filter, count, longestRun(filter) / 8 + 1) : energy;
    }

    private double attempt(MomentFilter filter, long count, long longest) {
        int fullLanes = (int) (count / rows.stride());
        long partialRows = count % rows.stride();
        long length = fullLanes > 0 ? rows.stride() : partialRows;
        long run = Math.ceilDiv(length, Math.ceilDiv(length, longest));
        begin(filter, 0);
        // The first window has no older sums to be compared with, so only its expected error counts.
        System.arraycopy(state, 0, state, OLD * LANES, OLD * LANES);
        measureDrift(filter, run);
        double energy = 0;
        double drift = 0;
        for (long row = 0, end; row < length; row = end) {
            // A run ends with the last window, so that nothing after that can add to its drift.
            end = Math.min(row < partialRows ? partialRows : length, row + run);
            slide(filter, row, end);
            loops.setAside(filter.taps, filter.before, state);
            restart(filter, end);
            measureDrift(filter, end - row);
            if (end == partialRows) {
                energy = state[ENERGY * LANES + fullLanes];
                drift = state[DRIFT * LANES + fullLanes];
            }
        }
        for (int lane = 0; lane < fullLanes; lane++) {
            energy += state[ENERGY * LANES + lane];
            drift += state[DRIFT * LANES + lane];
        }
        return drift <= allowed(filter, energy, count) ? energy : Double.NaN;
    }

    /** The sum of squared errors that so many outputs may have. */
    double allowed(MomentFilter filter, double energy, long count) {
        double floor = floor(filter.taps, increments.signal());
        return RELATIVE_DRIFT * RELATIVE_DRIFT * energy + count * floor * floor;
    }

    private void measureDrift(MomentFilter filter, long run) {
        double windows = (double) run;
        loops.measureDrift(windows, windows / filter.taps / 2, filter.expectedError(windows), state);
    }

    /**
     * The longest runs with which Brownian input passes the check. Drift grows about as the run to the power of the degree
     * and a half, and as √taps.
     */
    private static long longestRun(MomentFilter filter) {
        long taps = filter.taps;
        return filter.quintic() ? taps : taps * (filter.degree == 1 ? 32 : taps <= 64 ? 6 : taps <= 4096 ? 4 : 2);
    }

    /** Clears the state, and sums the window at this row from a level near its mean. */
    void begin(MomentFilter filter, long row) {
        filter.prepare(state);
        int first = rows.fetch(0, row, 1);
        System.arraycopy(rows.buffer, first, state, ANCHOR * LANES, LANES);
        System.arraycopy(rows.buffer, first, state, LEVEL * LANES, LANES);
        int sample = Math.min(filter.taps, 1024 + filter.taps / 16);
        rows.fill(row, row + sample, false, state);
        loops.setAside(sample, 0, state);
        restart(filter, row);
    }

    /** Sums the window at this row into cleared moments. */
    void restart(MomentFilter filter, long row) {
        rows.fill(row, row + filter.before, filter.quintic(), state);
        System.arraycopy(state, 0, state, PARTIAL * LANES, LANES);
        rows.fill(row + filter.before, row + filter.taps, filter.quintic(), state);
    }

    private void slide(MomentFilter filter, long from, long to) {
        for (long row = from; row < to; ) {
            int count = rows.available(row, Math.min(Lanes.CACHED_ROWS, to - row));
            count = rows.available(row + filter.before, count);
            count = rows.available(row + filter.taps, count);
            int oldest = rows.fetch(0, row, count);
            int middle = rows.fetch(1, row + filter.before, count);
            int newest = rows.fetch(2, row + filter.taps, count);
            if (filter.quintic()) {
                loops.slideQuintic(rows.buffer, oldest, middle, newest, count, state);
            } else {
                loops.slideCubic(rows.buffer, oldest, middle, newest, count, state);
            }
            row += count;
        }
    }
}
