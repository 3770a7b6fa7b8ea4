package io.fluct.internal.kernel.moment;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.kernel.WindowSink;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.lanes.Sums;
import java.util.Arrays;

/**
 * The q-th moments of the window amplitudes f at one scale, for all q at once. It works on ln f and measures each sum
 * from its largest term, so no power can overflow.
 */
public final class MomentSums implements WindowSink {
    private static final int BUFFER = 1024;

    // Nearer to zero, a power would drown in rounding, and the first three cumulants of ln f are exact to 1e-10.
    private static final double TINY_Q = 1e-5;
    /** Two values of q that differ by this share differ by rounding. */
    private static final double SAME_Q = 1e-14;

    private final Loops loops;
    private final Sums deviations;
    private final double[] q;
    private final double share;
    private final double floor;
    private final boolean needsCubes;
    private final double[] logs;
    private final double[] terms;
    private final double[][] ratios;
    private final double[] lanes = new double[4 * LANES];
    private final double[] references;
    private final double[] sums;
    private final double[] weightedLogs;
    private int held;

    // The q that the terms have reached, and the step to it, whose ratios are in the current buffer.
    private double reached;
    private double step;
    private int current;

    private long counted;
    private long empty;
    private double origin;
    private double logSum;
    private double logSquares;
    private double logCubes;

    /** A value times {@code share} is f². A window is empty if its f is not above {@code noise}. */
    MomentSums(Loops loops, double[] q, double share, double noise, long windows) {
        this.loops = loops;
        deviations = new Sums(loops);
        this.q = q;
        this.share = share;
        floor = Math.max(Double.MIN_NORMAL, noise * noise);
        needsCubes = Arrays.stream(q).anyMatch(moment -> moment != 0 && Math.abs(moment) < TINY_Q);
        logs = new double[Lanes.rowsFor((int) Math.min(BUFFER, windows)) * LANES];
        terms = new double[logs.length];
        ratios = new double[2][logs.length];
        references = new double[q.length];
        sums = new double[q.length];
        weightedLogs = new double[q.length];
    }

    @Override
    public void accept(double[] values, int from, int stride, int count, long firstWindow) {
        for (int done = 0; done < count; ) {
            int end = Math.min(count, done + logs.length - held), kept = held;
            for (int i = done; i < end; i++) {
                double variance = values[from + i * stride] * share;
                if (variance > floor) {
                    logs[kept++] = variance;
                }
            }
            empty += (end - done) - (kept - held);
            held = kept;
            done = end;
            if (held == logs.length) {
                flush();
            }
        }
    }

    /** Takes in what is still held; call it after the last window. */
    void flush() {
        if (held == 0) {
            return;
        }
        int rows = Lanes.rowsFor(held);
        Arrays.fill(logs, held, rows * LANES, logs[0]);
        loops.logRoots(logs, rows);
        double least = logs[0];
        double most = logs[0];
        for (int i = 1; i < held; i++) {
            least = logs[i] < least ? logs[i] : least;
            most = logs[i] > most ? logs[i] : most;
        }
        if (counted == 0) {
            origin = logs[0];
            Arrays.fill(references, origin);
        }
        logSum += deviations.of(logs, 0, held, origin).sum();
        logSquares += deviations.squares();
        for (int i = 0; needsCubes && i < held; i++) {
            double log = logs[i] - origin;
            logCubes += log * log * log;
        }
        addPowers(1, most);
        addPowers(-1, least);
        counted += held;
        held = 0;
    }

    /** Goes outwards from zero through the q of one sign. Each power is the last times a ratio, which evenly spaced q share. */
    private void addPowers(int sign, double extreme) {
        int rows = Lanes.rowsFor(held);
        Arrays.fill(terms, 0, held, 1);
        Arrays.fill(terms, held, rows * LANES, 0);
        reached = 0;
        step = 0;
        int k = sign > 0 ? 0 : q.length - 1, end = sign > 0 ? q.length : -1;
        while (k != end && q[k] * sign <= 0) {
            k += sign;
        }
        if (k == end) {
            return;
        }
        double reference = sign > 0 ? Math.max(extreme, references[k]) : Math.min(extreme, references[k]);
        for (; (end - k) * sign > 0; k += 2 * sign) {
            boolean two = k + sign != end;
            double[] first = ratiosTo(q[k], reference);
            loops.raiseTwice(terms, first, two ? ratiosTo(q[k + sign], reference) : first, logs, rows, lanes);
            addPower(k, reference, 0);
            if (two) {
                addPower(k + sign, reference, 2);
            }
        }
    }

    /** The ratios from the last power to this one. Those of the last call stay as they are. */
    private double[] ratiosTo(double power, double reference) {
        if (Math.abs(reached + step - power) > SAME_Q * Math.abs(power)) {
            step = power - reached;
            current = 1 - current;
            loops.exponentials(logs, Lanes.rowsFor(held), step, reference, ratios[current]);
        }
        reached += step;
        return ratios[current];
    }

    private void addPower(int k, double reference, int slot) {
        double keep = reference == references[k] ? 1 : StrictMath.exp(q[k] * (references[k] - reference));
        references[k] = reference;
        sums[k] = keep * sums[k] + Lanes.total(lanes, slot);
        weightedLogs[k] = keep * weightedLogs[k] + Lanes.total(lanes, slot + 1);
    }

    public long emptyWindows() {
        return empty;
    }

    public long windows() {
        return counted + empty;
    }

    /** F_q for entry k of q. Empty windows count as zeros where q is positive, and are left out elsewhere. */
    public double fluctuation(int k) {
        if (counted == 0) {
            return 0;
        }
        double mean = logSum / counted;
        double variance = logSquares / counted - mean * mean;
        double third = logCubes / counted - mean * (3 * variance + mean * mean);
        double log = Math.abs(q[k]) < TINY_Q
                ? origin + mean + q[k] * (variance / 2 + q[k] * third / 6)
                : references[k] + StrictMath.log(sums[k] / counted) / q[k];
        return StrictMath.exp(q[k] > 0 ? log + StrictMath.log((double) counted / windows()) / q[k] : log);
    }

    /** The derivative of q·ln F_q in q: the mean of ln f, weighted by f to the q. */
    public double tilt(int k) {
        return counted == 0 ? 0 : q[k] == 0 ? origin + logSum / counted : weightedLogs[k] / sums[k];
    }
}
