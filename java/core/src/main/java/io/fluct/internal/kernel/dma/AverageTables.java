package io.fluct.internal.kernel.dma;

import static io.fluct.internal.lanes.Machine.mulAdd;

import io.fluct.internal.data.CompensatedSum;
import io.fluct.internal.data.Increments;
import io.fluct.internal.lanes.Rounding;

/**
 * A stretch's profile and its running sum, in the order of the samples. A moving average is then the difference of two
 * entries. Both are summed in short pieces and moved onto compensated totals, so an entry's error does not grow along
 * the stretch.
 */
final class AverageTables {
    private static final int PIECE = 128;
    private static final int SAMPLES_FOR_LEVEL = 64;

    final double[] profile;

    /** Entry t is the sum of the profile before sample t. */
    final double[] sums;

    private final Increments increments;
    private final double[] chunk;
    private final CompensatedSum profileSoFar = new CompensatedSum();
    private final CompensatedSum sumSoFar = new CompensatedSum();
    private double ownSquares;
    private double profileSquares;
    private double sumSquares;

    AverageTables(Increments increments, int mostSamples) {
        this.increments = increments;
        profile = increments.scratch().doubles(mostSamples);
        sums = increments.scratch().doubles(mostSamples + 1);
        chunk = increments.scratch().doubles(PIECE);
    }

    /** Tabulates so many samples. With {@code levelled}, their increments lose a rough mean, which keeps the tables small. */
    void build(long from, int count, boolean levelled) {
        double level = levelled ? roughMean(from, count) : 0;
        profileSoFar.clear();
        sumSoFar.clear();
        ownSquares = profileSquares = sumSquares = 0;
        // Any level will do for a levelled table, so it may as well be summed straight from the caller's array.
        double[] array = levelled ? increments.inPlace() : null;
        level += array == null ? 0 : increments.signal().meanHigh();
        // The first increment is in no window, and the first entries stay zero.
        for (int done = 1; done < count; done += PIECE) {
            int samples = Math.min(PIECE, count - done);
            if (array == null) {
                increments.read(from + done, samples, chunk);
                addPiece(chunk, 0, done, samples, level);
            } else {
                addPiece(array, increments.placeOf(from + done), done, samples, level);
            }
        }
    }

    /** Zero unless it stands out from the scatter, since an error in it would add a drift of its own. */
    private double roughMean(long from, int count) {
        double sum = 0, scatter = 0, last = 0;
        for (int i = 0; i < SAMPLES_FOR_LEVEL; i++) {
            double sample = increments.get(from + (long) count * (2 * i + 1) / (2 * SAMPLES_FOR_LEVEL));
            sum += sample;
            scatter += i == 0 ? 0 : Math.abs(sample - last);
            last = sample;
        }
        return Math.abs(sum) > scatter / 3 ? sum / SAMPLES_FOR_LEVEL : 0;
    }

    private void addPiece(double[] steps, int from, int at, int count, double level) {
        double[] ys = profile, totals = sums;
        double base = profileSoFar.value(), before = sumSoFar.high();
        double own = 0, sum = sumSoFar.low(), squares = 0, others = 0;
        // Two sums of squares take turns, and products with one move additions to the idle multipliers.
        for (int i = 0; i < count; i++) {
            own += steps[from + i] - level;
            double next = mulAdd(own, own, others), y = mulAdd(own, 1, base);
            others = squares;
            squares = next;
            sum += y;
            ys[at + i] = y;
            totals[at + i + 1] = mulAdd(sum, 1, before);
        }
        ownSquares += squares + others;
        profileSquares += base * base;
        sumSquares += before * before;
        profileSoFar.add(own);
        sumSoFar.clear();
        sumSoFar.add(before);
        sumSoFar.add(sum);
    }

    /** Bounds the norm of the residuals' errors at a scale; docs/error-model.md derives it. */
    double error(int scale) {
        double inPieces = Math.sqrt(ownSquares);
        double ofProfile = Math.sqrt(PIECE * profileSquares) + inPieces;
        double ofSums = Math.sqrt(PIECE * sumSquares) + PIECE * ofProfile;
        return Rounding.UNIT * (1.5 * scale * inPieces + (PIECE + 7) * ofProfile + 2 * ofSums / scale);
    }
}
