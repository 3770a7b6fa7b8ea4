package io.fluct.stats.internal.process;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.Kernel;
import io.fluct.internal.kernel.filter.Complexes;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Loops;
import io.fluct.spectral.internal.fft.RealFft;
import java.util.Arrays;

/**
 * {@link RealFft#inverse} on core's vector loops, for the short paths of which studies draw many. The even and odd samples
 * are one complex series. Once its transform is cut into eighths, these run side by side, one in each lane.
 */
final class RowTransform {
    private static final int LEAST_HALF = 128;

    /** Beyond this, the buffers crowd the second-level cache. */
    private static final int MOST_HALF = 1 << 12;

    private final Loops loops = Lanes.loops(Kernel.AUTO);
    private final int half;
    private final Complexes roots;
    /** e^(πik/half), which parts the even samples from the odd. */
    private final Complexes parting;
    /** The roots of {@link Loops#splitTwice} for blocks of 4^(i + 1) numbers. */
    private final double[][] passes;
    /** Where each sample of the complex series ends up. */
    private final int[] places;

    private final Complexes flat;
    private final Complexes rows;

    /** For spectra of 2·half numbers. */
    RowTransform(int half) {
        this(
                half,
                Complexes.roots(half / 2),
                new Complexes(half / 2 + 1),
                new double[Integer.numberOfTrailingZeros(half) / 2][],
                new int[half]);
        for (int k = 0; k <= half / 2; k++) {
            parting.re[k] = StrictMath.cos(Math.PI * k / half);
            parting.im[k] = StrictMath.sin(Math.PI * k / half);
        }
        Arrays.setAll(passes, pass -> rootsOfBlocks(4 << (2 * pass)));
        Arrays.setAll(places, i -> reversed(i / LANES, half / LANES) * LANES + reversed(i % LANES, LANES));
    }

    private RowTransform(int half, Complexes roots, Complexes parting, double[][] passes, int[] places) {
        this.places = places;
        this.half = half;
        this.roots = roots;
        this.parting = parting;
        this.passes = passes;
        flat = new Complexes(half);
        rows = new Complexes(half);
    }

    static boolean suits(int half) {
        return half >= LEAST_HALF && half <= MOST_HALF;
    }

    /** The same with a workspace of its own. */
    RowTransform copy() {
        return new RowTransform(half, roots, parting, passes, places);
    }

    /** Blocks that fit in a lane lie side by side. A longer one spans all lanes, which then share its roots. */
    private double[] rootsOfBlocks(int size) {
        boolean inLanes = size <= half / LANES;
        int blocks = half / size / (inLanes ? LANES : 1);
        double[] table = new double[4 * blocks * LANES];
        for (int k = 0; k < blocks; k++) {
            for (int lane = 0; lane < LANES; lane++) {
                int block = inLanes ? lane * blocks + k : k, at = 4 * k * LANES + lane;
                table[at] = roots.re[block];
                table[at + LANES] = roots.im[block];
                table[at + 2 * LANES] = roots.re[2 * block];
                table[at + 3 * LANES] = roots.im[2 * block];
            }
        }
        return table;
    }

    private static int reversed(int index, int count) {
        return Integer.reverse(index) >>> (Integer.numberOfLeadingZeros(count) + 1);
    }

    /** Writes the first samples of a packed spectrum, after multiplying its bin k by amplitude k. */
    void inverse(double[] spectrum, double[] amplitudes, double[] out, int length) {
        fold(spectrum, amplitudes);
        int count = half / LANES, pass = passes.length - 1, size = 4 << (2 * pass);
        if (size < half) {
            loops.split(flat.re, flat.im, 0, count, count / 2, roots.re, roots.im);
        }
        for (; size > count; size /= 4) {
            loops.splitTwice(flat.re, flat.im, count, size / 4 / LANES, passes[pass--]);
        }
        loops.interleave(flat.re, 0, count, count, 0, 0, rows.re, 0);
        loops.interleave(flat.im, 0, count, count, 0, 0, rows.im, 0);
        for (; size > 1; size /= 4) {
            loops.splitTwice(rows.re, rows.im, count, size / 4, passes[pass--]);
        }
        double[] re = rows.re, im = rows.im;
        for (int t = 0; t < length / 2; t++) {
            out[2 * t] = re[places[t]];
            out[2 * t + 1] = im[places[t]];
        }
        if (length % 2 == 1) {
            out[length - 1] = re[places[length / 2]];
        }
    }

    /** Makes the spectrum of the complex series. Bins k and half - k need each other. */
    private void fold(double[] spectrum, double[] amplitudes) {
        double[] re = flat.re, im = flat.im;
        re[0] = (amplitudes[0] * spectrum[0] + amplitudes[half] * spectrum[1]) / 2;
        im[0] = (amplitudes[0] * spectrum[0] - amplitudes[half] * spectrum[1]) / 2;
        for (int k = 1; k <= half / 2; k++) {
            int mirror = half - k;
            double near = amplitudes[k] / 2, far = amplitudes[mirror] / 2;
            double a = near * spectrum[2 * k], b = near * spectrum[2 * k + 1];
            double c = far * spectrum[2 * mirror], d = far * spectrum[2 * mirror + 1];
            double oddRe = (a - c) * parting.im[k] + (b + d) * parting.re[k];
            double oddIm = (a - c) * parting.re[k] - (b + d) * parting.im[k];
            re[k] = (a + c) - oddRe;
            im[k] = oddIm + (b - d);
            re[mirror] = (a + c) + oddRe;
            im[mirror] = oddIm - (b - d);
        }
    }
}
