package io.fluct.internal.lanes;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

/**
 * The loops of Fourier transforms that run down the rows, on complex numbers with their parts apart. Seeded paths go
 * through the splits, so those fuse nothing, and give the same bits without that instruction.
 */
final class FourierLoops {
    private FourierLoops() {}

    /**
     * One level of the transform, on the blocks of 2·half rows among so many from {@code from}. The halves u and v of
     * block k become u + w·v and u - w·v, where w is root k.
     */
    static void split(double[] re, double[] im, int from, int rows, int half, double[] cosines, double[] sines) {
        int shift = Integer.numberOfTrailingZeros(half);
        // One loop over all pairs: most levels have blocks too short to pay for a loop of their own.
        for (int pair = from / 2; pair < (from + rows) / 2; pair++) {
            double cos = cosines[pair >> shift], sin = sines[pair >> shift];
            for (int lane = 0; lane < LANES; lane++) {
                int u = (pair + (pair & -half)) * LANES + lane, v = u + half * LANES;
                double uRe = re[u], uIm = im[u], vRe = re[v], vIm = im[v];
                double turnedRe = vRe * cos - vIm * sin, turnedIm = vRe * sin + vIm * cos;
                re[u] = uRe + turnedRe;
                im[u] = uIm + turnedIm;
                re[v] = uRe - turnedRe;
                im[v] = uIm - turnedIm;
            }
        }
    }

    /**
     * Two levels at once, on the first rows: blocks of 4·quarter, and then their halves. Each lane has its own roots, in
     * four rows a block: the cosine and sine of the block's root, and those of its first half's.
     */
    static void splitTwice(double[] re, double[] im, int rows, int quarter, double[] roots) {
        int blocks = ((rows + 3) / 4) >> Integer.numberOfTrailingZeros(quarter), step = quarter * LANES;
        for (int k = 0; k < blocks; k++) {
            for (int lane = 0; lane < LANES; lane++) {
                int root = k * 4 * LANES + lane, first = k * 4 * step;
                double cos = roots[root], sin = roots[root + LANES];
                double nextCos = roots[root + 2 * LANES], nextSin = roots[root + 3 * LANES];
                for (int a = first + lane; a < first + step; a += LANES) {
                    int b = a + step, c = a + 2 * step, d = a + 3 * step;
                    double x = re[d], y = im[d], bRe = re[b], bIm = im[b];
                    double turnedRe = x * cos - y * sin, turnedIm = x * sin + y * cos;
                    x = bRe + turnedRe;
                    y = bIm + turnedIm;
                    double upperRe = x * nextCos - y * nextSin, upperIm = x * nextSin + y * nextCos;
                    x = bRe - turnedRe;
                    y = bIm - turnedIm;
                    // The lower half's root is the upper's, turned by a quarter.
                    double lowerRe = x * nextSin + y * nextCos, lowerIm = x * nextCos - y * nextSin;
                    x = re[c];
                    y = im[c];
                    turnedRe = x * cos - y * sin;
                    turnedIm = x * sin + y * cos;
                    x = re[a];
                    y = im[a];
                    re[a] = x + turnedRe + upperRe;
                    im[a] = y + turnedIm + upperIm;
                    re[b] = x + turnedRe - upperRe;
                    im[b] = y + turnedIm - upperIm;
                    re[c] = x - turnedRe - lowerRe;
                    im[c] = y - turnedIm + lowerIm;
                    re[d] = x - turnedRe + lowerRe;
                    im[d] = y - turnedIm - lowerIm;
                }
            }
        }
    }

    /** Undoes {@link #split}, but for a factor of 2. */
    static void merge(double[] re, double[] im, int from, int rows, int half, double[] cosines, double[] sines) {
        int shift = Integer.numberOfTrailingZeros(half);
        for (int pair = from / 2; pair < (from + rows) / 2; pair++) {
            double cos = cosines[pair >> shift], sin = sines[pair >> shift];
            for (int lane = 0; lane < LANES; lane++) {
                int u = (pair + (pair & -half)) * LANES + lane, v = u + half * LANES;
                double uRe = re[u], uIm = im[u], vRe = re[v], vIm = im[v];
                double gapRe = uRe - vRe, gapIm = uIm - vIm;
                re[u] = uRe + vRe;
                im[u] = uIm + vIm;
                re[v] = gapRe * cos + gapIm * sin;
                im[v] = gapIm * cos - gapRe * sin;
            }
        }
    }

    /**
     * Lane l of row {@code from + j} becomes the sum over the lanes b of wide[2·j·LANES + l + b] times the conjugate of
     * the spectrum's lane b in that row.
     */
    static void multiply(
            double[] wideRe,
            double[] wideIm,
            double[] spectrumRe,
            double[] spectrumIm,
            int from,
            int rows,
            double[] re,
            double[] im) {
        for (int j = 0; j < rows; j++) {
            int row = (from + j) * LANES;
            for (int lane = 0; lane < LANES; lane++) {
                double sumRe = 0, sumIm = 0;
                for (int b = 0; b < LANES; b++) {
                    double x = wideRe[2 * j * LANES + lane + b], y = wideIm[2 * j * LANES + lane + b];
                    double cos = spectrumRe[row + b], sin = spectrumIm[row + b];
                    sumRe += mulAdd(x, cos, y * sin);
                    sumIm += y * cos - x * sin;
                }
                re[row + lane] = sumRe;
                im[row + lane] = sumIm;
            }
        }
    }
}
