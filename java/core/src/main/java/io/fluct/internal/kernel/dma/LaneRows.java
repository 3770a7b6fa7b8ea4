package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.Spans;
import io.fluct.internal.lanes.FilterLoops;
import java.util.Arrays;

/**
 * The rows of increments that moving filters read: lane l holds the stretch from {@code start + l·stride}. They are
 * either held, interleaved once for many scales, or, for the very longest windows, streamed a chunk at a time.
 *
 * <p>Where a held lane ends, the next lane continues it, so later rows are earlier ones read some lanes further on. The
 * last lanes then run out of true data: only windows that lie within the held samples count.
 */
final class LaneRows {
    /** The places that a streamed window is read from at once. */
    static final int STREAMS = 3;

    private static final int CHUNK = Spans.CHUNK;

    /** Rows held past the stride, so that a convolution never has to change lanes. */
    static final int OVERHANG = 128;

    /** Held rows also have the moments of each so many, so that a long window is summed in few steps. */
    static final int GROUP = 64;

    private static final int GROUP_SIZE = (FilterLoops.PARTIAL + 1) * LANES;
    private static final double[] GROUP_OF_ONES = MomentFilter.momentsOfOnes(GROUP);

    /** A random walk moves a few hundred steps in a block. */
    private static final double STEEP = 500;

    final double[] buffer;
    private final int blindDegree;
    private final double[] groups;
    private final double[] groupState;
    private boolean grouped;
    private final Increments increments;
    private long start;
    private long stride;
    private boolean streamed;

    /** A profile of the blind degree leaves no residual. */
    LaneRows(Increments increments, int longestHeldStride, int blindDegree) {
        this.blindDegree = blindDegree;
        this.increments = increments;
        buffer = increments
                .scratch()
                .doubles((Math.max(longestHeldStride + OVERHANG, STREAMS * CHUNK) + 2 * LANES) * LANES);
        groups = increments.scratch().doubles((longestHeldStride / GROUP + 1) * GROUP_SIZE);
        groupState = increments.scratch().doubles(FilterLoops.SLOTS * LANES);
    }

    /** Whether groups pay for windows up to this scale. The stride is then a multiple of a group. */
    static boolean groups(long largestScale) {
        return largestScale >= 4 * GROUP;
    }

    /** Holds rows for filters up to this one. */
    void hold(long first, int laneStride, SavitzkyGolay widest) {
        stream(first, laneStride);
        streamed = false;
        int rows = laneStride + Math.min(OVERHANG, LANES * laneStride);
        increments.interleave(first, laneStride, rows, buffer, 0);
        removeTrend(rows);
        grouped = groups(widest.scale());
        for (int group = 0; grouped && group < laneStride / GROUP; group++) {
            int from = group * GROUP * LANES;
            Arrays.fill(groupState, 0, FilterLoops.PARTIAL * LANES, 0);
            System.arraycopy(buffer, from, groupState, FilterLoops.LEVEL * LANES, LANES);
            fillRows(from, GROUP, widest.leastOrder() > 2, groupState);
            System.arraycopy(groupState, 0, groups, group * GROUP_SIZE, FilterLoops.PARTIAL * LANES);
            System.arraycopy(buffer, from, groups, (group + 1) * GROUP_SIZE - LANES, LANES);
        }
    }

    void stream(long first, long laneStride) {
        start = first;
        stride = laneStride;
        streamed = true;
        grouped = false;
    }

    long stride() {
        return stride;
    }

    /**
     * Takes a line or a parabola off the held increments, if the filters are blind to it and it dwarfs their steps, or
     * else a level that stands out. Running sums would lose their digits on it.
     */
    private void removeTrend(int rows) {
        long third = Math.min(LANES * stride, increments.length() - start) / 3;
        if (blindDegree < 2 || third < LANES) {
            return;
        }
        long middle = start + third + third / 2;
        double before = increments.get(middle - third),
                level = increments.get(middle),
                after = increments.get(middle + third);
        double steps = 0;
        for (long at = middle - third; at <= middle + third; at += third) {
            steps += Math.abs(increments.get(at + 1) - increments.get(at));
        }
        double change = Math.abs(before - level) + Math.abs(after - level);
        if (change <= STEEP * steps) {
            if (Math.abs(level) > change) {
                subtract(level, rows * LANES);
            }
            return;
        }
        double slope = (after - before) / (2.0 * third);
        double bend = blindDegree < 3 ? 0 : ((before - level) + (after - level)) / (2.0 * third * third);
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                double t = (double) (start + lane * stride + row - middle);
                buffer[row * LANES + lane] = (buffer[row * LANES + lane] - level) - t * (slope + t * bend);
            }
        }
    }

    private void subtract(double level, int count) {
        for (int i = 0; i < count; i++) {
            buffer[i] -= level;
        }
    }

    /** Takes the rows from {@code from} to before {@code to} into the moments of a {@link FilterLoops} state. */
    void fill(long from, long to, boolean quintic, double[] state) {
        for (long row = from; row < to; ) {
            int count = available(row, to - row);
            if (grouped && row % GROUP == 0 && count >= GROUP) {
                count -= count % GROUP;
                int at = (int) (row % stride / GROUP * GROUP_SIZE + row / stride);
                increments.loops().fillGroups(groups, at, count / GROUP, GROUP_OF_ONES, state);
            } else {
                count = grouped ? Math.min(count, GROUP - (int) (row % GROUP)) : count;
                fillRows(fetch(0, row, count), count, quintic, state);
            }
            row += count;
        }
    }

    private void fillRows(int from, int count, boolean quintic, double[] state) {
        if (quintic) {
            increments.loops().fillQuintic(buffer, from, count, state);
        } else {
            increments.loops().fillCubic(buffer, from, count, state);
        }
    }

    /** How many of {@code wanted} rows from {@code row} one fetch can give. */
    int available(long row, long wanted) {
        return (int) Math.min(wanted, streamed ? CHUNK : stride - (row < stride ? row : row % stride));
    }

    /** Where in the buffer the rows are; they stay there until the next fetch for the same stream. */
    int fetch(int stream, long row, int rows) {
        if (!streamed) {
            return (int) (row < stride ? row * LANES : row % stride * LANES + row / stride);
        }
        int at = stream * CHUNK * LANES;
        increments.interleave(start + row, stride, rows, buffer, at);
        return at;
    }
}
