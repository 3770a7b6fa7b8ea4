package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Increments;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Rounding;
import java.util.Arrays;
import java.util.List;

/** The fast kernel of DMA0 at many scales: three at a time, from {@link AverageTables} that a band of them shares. */
final class MovingAverages {
    static final int AT_ONCE = 3;

    /** All scales take so many samples in turn, and find in the cache what their neighbours have read. */
    private static final int CHUNK = 8192;

    private final Increments increments;
    private final SavitzkyGolay[] filters;
    private final AverageTables tables;
    private final boolean levelled;
    private final double[] state;
    private final int[] starts = new int[AT_ONCE];
    private final int[] ends = new int[AT_ONCE];
    private final double[] energies;
    private final double[] squaredErrors;
    private long origin;

    /** The filters have rising scales. */
    MovingAverages(Increments increments, List<SavitzkyGolay> filters, int mostSamples) {
        this.increments = increments;
        this.filters = filters.toArray(SavitzkyGolay[]::new);
        tables = new AverageTables(increments, mostSamples);
        levelled = filters.stream().allMatch(filter -> filter.gain() == 0);
        state = increments.scratch().doubles(2 * AT_ONCE * LANES);
        energies = increments.scratch().doubles(filters.size());
        squaredErrors = increments.scratch().doubles(filters.size());
    }

    /** Sums the squared residuals at the samples from {@code from} to before {@code to}, for a band of filters. */
    void run(int first, int end, long from, long to, long inBlock) {
        Arrays.fill(energies, first, end, 0);
        Arrays.fill(squaredErrors, first, end, 0);
        SavitzkyGolay widest = filters[end - 1];
        for (long start = from; start < to; start += inBlock) {
            long stop = Math.min(to, start + inBlock);
            origin = Math.max(0, start - widest.row());
            tables.build(origin, (int) (Math.min(increments.length(), stop + widest.after()) - origin), levelled);
            for (long at = start; at < stop; at += CHUNK) {
                for (int group = first; group < end; group += AT_ONCE) {
                    addGroup(group, Math.min(AT_ONCE, end - group), at, Math.min(stop, at + CHUNK));
                }
            }
            for (int i = first; i < end; i++) {
                double error = tables.error(filters[i].scale());
                squaredErrors[i] += error * error;
            }
        }
    }

    /** The last run's sum over so many windows, or NaN if it cannot be trusted. */
    double energy(int filter, long windows) {
        double floor = RunningMoments.floor(filters[filter].scale() - 1, increments.signal());
        double allowed = 0.4 * Rounding.BUDGET * Math.sqrt(energies[filter]) + floor * Math.sqrt((double) windows);
        return squaredErrors[filter] <= allowed * allowed ? energies[filter] : Double.NaN;
    }

    /** At the ends of the series, the shorter windows of a group reach further than the longer. */
    private void addGroup(int first, int count, long start, long stop) {
        long doneFrom = 0, doneTo = 0;
        for (int active = count; active > 0; active--) {
            SavitzkyGolay filter = filters[first + active - 1];
            long from = Math.max(start, filter.row()), to = Math.min(stop, increments.length() - filter.after());
            if (doneFrom < doneTo) {
                add(first, active, from, doneFrom);
                add(first, active, doneTo, to);
            } else {
                add(first, active, from, to);
            }
            doneFrom = from;
            doneTo = to;
        }
    }

    private void add(int first, int active, long from, long to) {
        if (from >= to) {
            return;
        }
        int at = (int) (from - origin), count = (int) (to - from);
        for (int k = 0; k < AT_ONCE; k++) {
            SavitzkyGolay filter = filters[first + Math.min(k, active - 1)];
            starts[k] = -filter.row();
            ends[k] = starts[k] + filter.scale();
            state[k * LANES] = filter.scale();
        }
        double[] y = tables.profile, sums = tables.sums;
        increments
                .loops()
                .squareAverages(
                        y, sums, at, count / LANES, starts[0], ends[0], starts[1], ends[1], starts[2], ends[2], state);
        for (int k = 0; k < active; k++) {
            double scale = state[k * LANES], energy = Lanes.total(state, AT_ONCE + k);
            for (int i = at + count / LANES * LANES; i < at + count; i++) {
                double residual = y[i] * scale + (sums[i + starts[k]] - sums[i + ends[k]]);
                energy += residual * residual;
            }
            energies[first + k] += energy / (scale * scale);
        }
    }
}
