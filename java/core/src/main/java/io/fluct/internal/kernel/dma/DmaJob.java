package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.Spans;
import io.fluct.internal.kernel.SumTally;
import io.fluct.internal.kernel.TaskIndex;
import io.fluct.internal.kernel.WindowKernel;
import io.fluct.internal.kernel.WindowSum;
import io.fluct.internal.kernel.dma.Band.Source;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.run.Job;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * DMA, a {@link Band} of scales at a time. Plain averages at many scales come from {@link MovingAverages}. Otherwise the
 * lanes are stretches of the series: the shortest windows are convolved, and the others use {@link CentredParabolas}
 * or {@link RunningMoments}. Where a fast kernel would lose digits, the next takes over, down to the safe one, which
 * also serves above order 4.
 */
public final class DmaJob implements Job<SumTally> {
    // Convolution beats running moments up to so many taps for each moment, and the sliding kernel up to this scale.
    private static final int QUICK_TAPS_A_MOMENT = 3;
    static final int MAX_CONVOLUTION = 97;

    private final DmaWindows safe;
    private final long length;
    private final Filter[] filters;
    private final double[] windows;
    private final List<Band> bands;
    private final TaskIndex index;

    /** Either form is missing where it does not apply. */
    private static final class Filter {
        final double @Nullable [] weights;
        final @Nullable MomentFilter moments;
        final boolean parabola;
        final boolean quick;

        Filter(SavitzkyGolay design, Band band) {
            boolean convolves = band.source() == Source.HELD_ROWS && design.scale() <= MAX_CONVOLUTION;
            weights = convolves ? design.weights() : null;
            parabola = band.source() == Source.HELD_ROWS && design.centredParabola();
            quick = convolves && design.scale() <= QUICK_TAPS_A_MOMENT * (design.leastOrder() + 2);
            moments = (parabola || !quick) && design.runsMoments() ? design.moments() : null;
        }
    }

    public DmaJob(DmaWindows safe, long length) {
        this.safe = safe;
        this.length = length;
        bands = Band.of(safe, length);
        filters = new Filter[safe.filters.size()];
        windows = new double[filters.length];
        for (Band band : bands) {
            for (int i = band.first(); i < band.end(); i++) {
                filters[i] = new Filter(safe.filters.get(i), band);
                windows[i] = (double) safe.windows(i);
            }
        }
        index = new TaskIndex(bands.size(), band -> bands.get(band).tasks());
    }

    @Override
    public long tasks() {
        return index.tasks();
    }

    @Override
    public SumTally newTally() {
        return new SumTally(windows, true);
    }

    @Override
    public Worker<SumTally> newWorker(Increments increments) {
        return new BandWorker(increments);
    }

    @Override
    public String describe() {
        if (bands.getLast().source() == Source.TABLES) {
            return "moving averages from checked tables of the profile";
        }
        boolean runs = Arrays.stream(filters).anyMatch(filter -> filter.moments != null);
        return "Savitzky-Golay filters: convolution for short windows, "
                + (runs ? "checked running moments" : safe.describe()) + " for long ones";
    }

    private final class BandWorker implements Worker<SumTally> {
        private final Loops loops;
        private final @Nullable MovingAverages averages;
        private final LaneRows rows;
        private final RunningMoments running;
        private final CentredParabolas parabolas;
        private final WindowKernel.Reader sliding;
        private final WindowSum sum = new WindowSum();
        private final double[] outputs;
        private final double[] energies;

        BandWorker(Increments increments) {
            loops = increments.loops();
            long held = 0, tabled = 0;
            for (Band band : bands) {
                long withWindow = Math.min(
                        length, band.stride() + safe.filters.get(band.end() - 1).scale());
                held = Math.max(held, band.source() == Source.HELD_ROWS ? band.stride() : 0);
                tabled = Math.max(tabled, band.source() == Source.TABLES ? withWindow : 0);
            }
            averages = tabled == 0 ? null : new MovingAverages(increments, safe.filters, (int) tabled);
            rows = new LaneRows(increments, (int) held, safe.blindDegree());
            running = new RunningMoments(increments, rows);
            parabolas = new CentredParabolas(loops, rows, running);
            sliding = safe.newReader(increments, false);
            outputs = increments.scratch().doubles(Spans.CHUNK * LANES);
            energies = increments.scratch().doubles(LANES);
        }

        @Override
        public void run(long task, SumTally tally) {
            int group = index.group(task);
            Band band = bands.get(group);
            long first = index.placeIn(group, task) * band.advance();
            tally.reset(band.first(), band.end());
            if (averages != null && band.source() == Source.TABLES) {
                runOnTables(averages, band, first, Math.min(length, first + band.advance()), tally);
                return;
            }
            // A window's increments begin after its first sample.
            if (band.source() == Source.HELD_ROWS) {
                rows.hold(first + 1, (int) band.stride(), safe.filters.get(band.end() - 1));
                parabolas.reset();
            } else {
                rows.stream(first + 1, band.stride());
            }
            boolean last = index.placeIn(group, task) == band.tasks() - 1;
            for (int i = band.first(); i < band.end(); i++) {
                tally.set(i, energy(i, first, last ? safe.windows(i) - first : band.advance()));
            }
        }

        /** Takes the windows whose point is from sample {@code from} to before {@code to}. */
        private void runOnTables(MovingAverages averages, Band band, long from, long to, SumTally tally) {
            averages.run(band.first(), band.end(), from, to, band.stride());
            for (int i = band.first(); i < band.end(); i++) {
                int before = safe.filters.get(i).row();
                long first = Math.max(0, from - before), count = Math.min(safe.windows(i), to - before) - first;
                double energy = count <= 0 ? 0 : averages.energy(i, count);
                if (Double.isNaN(energy)) {
                    rows.stream(first + 1, Math.ceilDiv(count, LANES));
                    energy = energy(i, first, count);
                }
                tally.set(i, energy);
            }
        }

        private double energy(int i, long first, long count) {
            Filter filter = filters[i];
            if (filter.moments != null) {
                double energy = filter.parabola ? parabolas.energy(filter.moments, count) : Double.NaN;
                energy = Double.isNaN(energy) && !filter.quick ? running.energy(filter.moments, count) : energy;
                if (!Double.isNaN(energy)) {
                    return energy;
                }
            }
            if (filter.weights != null) {
                return convolve(filter.weights, (int) count);
            }
            sliding.read(i, first, count, sum.reset(WindowSum.Kind.SQUARES));
            return sum.total();
        }

        private double convolve(double[] weights, int count) {
            int stride = (int) rows.stride();
            int fullLanes = count / stride;
            int partialRows = count % stride;
            Arrays.fill(energies, 0);
            convolve(weights, 0, partialRows);
            double energy = partialRows > 0 ? energies[fullLanes] : 0;
            convolve(weights, partialRows, fullLanes > 0 ? stride : 0);
            return energy + WindowSum.plain(energies, 0, 1, fullLanes);
        }

        private void convolve(double[] weights, int from, int to) {
            for (int row = from; row < to; row += Spans.CHUNK) {
                int count = Math.min(Spans.CHUNK, to - row);
                loops.convolve(rows.buffer, rows.fetch(0, row, count), count, weights, weights.length, LANES, outputs);
                loops.addEnergy(outputs, count, energies, 0);
            }
        }
    }
}
