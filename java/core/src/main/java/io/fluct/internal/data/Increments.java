package io.fluct.internal.data;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.lanes.Loops;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's reader of a {@link Signal}. Increment i is y(i) - y(i - 1) of the profile y, scaled; it is centred once
 * the signal is surveyed. A path's first increment is 0. Beyond the ends of the series, readers get finite filler.
 */
public final class Increments {
    private static final int CACHE_LINE = 8;

    // Memory streams far faster in one long burst than in a few short stretches, and this much stays in the cache.
    private static final int BURST = 1 << 14;

    private final Signal signal;
    private final Scratch scratch = new Scratch();
    private final double[] staging = scratch.doubles(Signal.CHUNK * 2);
    private final float[] narrow = new float[Signal.CHUNK];

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the loads of prefetch.
    private long prefetched;

    private long fetchedTo;

    public Increments(Signal signal) {
        this.signal = signal;
    }

    public Loops loops() {
        return signal.loops();
    }

    /** Where this thread's kernels get their buffers. */
    public Scratch scratch() {
        return scratch;
    }

    /** Clears all buffers, and those of the signal. */
    public void wipe() {
        scratch.wipe();
        Arrays.fill(narrow, 0);
        signal.wipe();
    }

    public Signal signal() {
        return signal;
    }

    public long length() {
        return signal.samples().length();
    }

    /** The caller's array, if it holds the increments but for their mean. */
    public double @Nullable [] inPlace() {
        return signal.isPath() || signal.factor() != 1 ? null : signal.samples().array();
    }

    /** Where an increment is in that array. */
    public int placeOf(long index) {
        return signal.samples().offset() + (int) index;
    }

    /** One increment, which must exist. */
    public double get(long index) {
        return uncentred(index) - signal.centreHigh() - signal.centreLow();
    }

    private double uncentred(long index) {
        Samples samples = signal.samples();
        double sample = samples.get(index) * signal.factor();
        return signal.isPath() ? sample - samples.get(Math.max(0, index - 1)) * signal.factor() : sample;
    }

    /**
     * Keeps a reader that moves forward in small steps supplied from the cache. Java has no prefetch instruction, so
     * this touches the samples.
     */
    private void prefetch(long from, long to) {
        Samples samples = signal.samples();
        double[] array = samples.array();
        boolean inBurst = from <= fetchedTo && from >= fetchedTo - 2 * BURST;
        if (array == null || (inBurst && Math.min(to, samples.length()) <= fetchedTo)) {
            return;
        }
        long first = inBurst ? fetchedTo : from;
        fetchedTo = Math.min(samples.length(), first + BURST);
        long bits = 0;
        for (long i = first; i < fetchedTo; i += CACHE_LINE) {
            bits ^= Double.doubleToRawLongBits(array[samples.offset() + (int) i]);
        }
        prefetched = bits;
    }

    /** Reads consecutive increments to the start of {@code target}. */
    public void read(long from, int count, double[] target) {
        readUncentred(from, count, target);
        double high = signal.centreHigh();
        double low = signal.centreLow();
        for (int i = 0; i < count; i++) {
            target[i] = target[i] - high - low;
        }
    }

    /**
     * Row j, lane l of {@code target} becomes increment {@code from + l·stride + j}. The target needs room for rows
     * rounded up to a multiple of the lanes.
     */
    public void interleave(long from, long stride, int rows, double[] target, int at) {
        double high = signal.centreHigh();
        double low = signal.centreLow();
        Samples samples = signal.samples();
        int padded = (rows + LANES - 1) & -LANES;
        if (LANES * stride <= BURST / 4) {
            prefetch(Math.max(0, from), from + (LANES - 1) * stride + rows);
        }
        double[] array = inPlace();
        if (array != null && from >= 0 && from + (LANES - 1) * stride + padded <= samples.length()) {
            loops().interleave(array, placeOf(from), (int) stride, rows, high, low, target, at);
            return;
        }
        long span = (LANES - 1) * stride + padded;
        if (stride <= padded && span <= staging.length) {
            readUncentred(from, (int) span, staging);
            loops().interleave(staging, 0, (int) stride, rows, high, low, target, at);
            return;
        }
        int share = Signal.CHUNK / LANES;
        for (int row = 0; row < padded; row += share) {
            int count = Math.min(share, padded - row);
            for (int lane = 0; lane < LANES; lane++) {
                readChunk(from + lane * stride + row, count, staging, lane * count);
            }
            loops().interleave(staging, 0, count, count, high, low, target, at + row * LANES);
        }
    }

    private void readUncentred(long from, int count, double[] target) {
        for (int done = 0; done < count; done += Signal.CHUNK) {
            readChunk(from + done, Math.min(Signal.CHUNK, count - done), target, done);
        }
    }

    private void readChunk(long from, int count, double[] target, int at) {
        if (from < 0) {
            int before = (int) Math.min(count, -from);
            Arrays.fill(
                    target,
                    at,
                    at + before,
                    uncentred(Math.min(1, signal.samples().length() - 1)));
            readChunk(0, count - before, target, at + before);
            return;
        }
        int present = Math.clamp(signal.samples().length() - from, 0, count);
        if (present > 0) {
            signal.read(from, present, target, at, narrow);
            if (signal.isPath()) {
                double previous = from == 0 ? target[at] : signal.samples().get(from - 1) * signal.factor();
                for (int i = at; i < at + present; i++) {
                    double sample = target[i];
                    target[i] = sample - previous;
                    previous = sample;
                }
            }
        }
        if (present < count) {
            // Repeating the last value spares the accuracy checks a jump that the data does not have.
            Arrays.fill(
                    target, at + present, at + count, uncentred(signal.samples().length() - 1));
        }
    }
}
