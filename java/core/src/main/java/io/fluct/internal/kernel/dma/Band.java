package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.linear.Placement;
import java.util.ArrayList;
import java.util.List;

/**
 * Scales of similar size, from index {@code first} to before {@code end}, which share what is read of the series.
 *
 * @param stride the samples from one lane to the next, or from one table to the next
 * @param advance the samples from one task to the next
 */
record Band(int first, int end, Source source, long stride, long advance, long tasks) {
    /** How a band reads the series. */
    enum Source {
        TABLES,
        HELD_ROWS,
        STREAMED_ROWS
    }

    /** A longer window is streamed, as a band of its own. */
    private static final int LONGEST_HELD = 1 << 19;

    /** The largest scale of each band of held rows. */
    private static final int[] ROW_LIMITS = {512, 8192, LONGEST_HELD};

    // A block should be several windows long, and stay in the last-level cache.
    private static final int WINDOWS_IN_STRIDE = 4;
    private static final int LEAST_STRIDE = 1024;
    private static final int CACHED_SAMPLES = 1 << 20;

    /** With fewer scales, running moments are done before the tables are. */
    private static final int LEAST_SCALES_FOR_TABLES = 6;

    /** Tables of a random walk keep the contract over about 300 times the smallest scale. */
    private static final int SMALLEST_IN_TABLE = 192;

    private static final int TABLE_RANGE = 64;

    /** Cuts the scales into bands. The longest tasks go first, so that threads finish together. */
    static List<Band> of(DmaWindows windows, long length) {
        List<SavitzkyGolay> filters = windows.filters;
        boolean tabled = filters.size() >= LEAST_SCALES_FOR_TABLES
                && filters.stream().allMatch(filter -> filter.leastOrder() == 0);
        List<Band> bands = new ArrayList<>();
        for (int first = 0; first < filters.size(); first = bands.getFirst().end) {
            SavitzkyGolay smallest = filters.get(first);
            if (!holds(smallest)) {
                bands.addFirst(streamed(first, smallest.scale(), windows.windows(first)));
                continue;
            }
            int limit = tabled ? TABLE_RANGE * smallest.scale() : rowLimit(smallest.scale());
            int end = first + 1;
            while (end < filters.size()
                    && holds(filters.get(end))
                    && filters.get(end).scale() <= limit) {
                end++;
            }
            if (tabled && end < filters.size() && end - first > MovingAverages.AT_ONCE) {
                end -= (end - first) % MovingAverages.AT_ONCE;
            }
            int largest = filters.get(end - 1).scale();
            bands.addFirst(
                    tabled
                            ? tables(first, end, smallest.scale(), largest, length)
                            : held(first, end, largest, windows.windows(end - 1)));
        }
        return bands;
    }

    private static boolean holds(SavitzkyGolay filter) {
        return filter.scale() <= (filter.runsMoments() ? LONGEST_HELD : DmaJob.MAX_CONVOLUTION);
    }

    private static int rowLimit(int scale) {
        int band = 0;
        while (ROW_LIMITS[band] < scale) {
            band++;
        }
        return ROW_LIMITS[band];
    }

    private static Band tables(int first, int end, long smallest, long largest, long length) {
        long most = Math.max(Math.min(SMALLEST_IN_TABLE * smallest, CACHED_SAMPLES), 3 * largest);
        long stride = Math.ceilDiv(length, LANES * Math.ceilDiv(length, most)) * LANES;
        long advance = stride * Math.ceilDiv(Placement.TASK_SAMPLES, stride);
        return new Band(first, end, Source.TABLES, stride, advance, Math.ceilDiv(length, advance));
    }

    /** Blocks of equal size that overlap by the largest scale, which has so many windows. */
    private static Band held(int first, int end, long largest, long windows) {
        long samples = Math.max(LEAST_STRIDE, WINDOWS_IN_STRIDE * largest) * LANES;
        samples = Math.min(samples, Math.max(CACHED_SAMPLES, WINDOWS_IN_STRIDE * largest));
        long advance = Math.ceilDiv(windows, Math.max(1, Math.round((double) windows / (samples - largest))));
        int unit = LaneRows.groups(largest) ? LaneRows.GROUP : 1;
        long stride = Math.ceilDiv(advance + largest, LANES * unit) * unit;
        return new Band(first, end, Source.HELD_ROWS, stride, advance, Math.ceilDiv(windows, advance));
    }

    private static Band streamed(int only, long scale, long windows) {
        long perLane = Math.ceilDiv(windows, LANES);
        long stride = Math.ceilDiv(perLane, Math.ceilDiv(perLane, Math.max(LEAST_STRIDE, WINDOWS_IN_STRIDE * scale)));
        return new Band(only, only + 1, Source.STREAMED_ROWS, stride, stride * LANES, Math.ceilDiv(perLane, stride));
    }
}
