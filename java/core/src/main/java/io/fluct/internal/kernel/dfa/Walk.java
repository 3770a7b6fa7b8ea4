package io.fluct.internal.kernel.dfa;

import io.fluct.internal.kernel.dfa.TileJob.Grid;
import io.fluct.internal.lanes.Rounding;

/** Where one thread is along a grid's segments, and what is left of their error budget. Samples count from the tile's start. */
final class Walk {
    final Grid grid;
    final Moments moments;
    final int scale;

    /** Where the segment under way began, or 0 if there is none. */
    int begun;

    /** The first boundary in the tile, or beyond it, and the last. */
    int first;

    int last;

    /** How many segments lie whole in the tile. */
    int inner;

    /** Those that end in the tile but could not be trusted: so many, from this sample. */
    int redo;

    int redoFrom;

    /** The error of the squares in the tiles that the segment under way has touched. */
    double owed;

    /** Multiplying by this and dropping 32 bits divides by the scale, for numbers below 2^16. */
    private final long perScale;

    /** What earlier tiles have left of their budget. Only the total over all tiles has to be accurate. */
    private double savings;

    Walk(Grid grid) {
        this.grid = grid;
        moments = grid.moments();
        scale = grid.scale();
        perScale = (1L << 32) / scale + 1;
    }

    /** Begins a task at a sample of the series. */
    void startAt(long sample) {
        begun = sample == grid.start() ? 0 : -Math.floorMod(sample - grid.start(), scale);
        owed = 0;
        savings = 0;
    }

    /** Finds the boundaries in a tile; false if it has none. */
    boolean enter(int length) {
        first = begun == 0 ? 0 : begun + scale;
        inner = first > length ? 0 : (int) (((length - first) * perScale) >>> 32);
        last = first + inner * scale;
        return first <= length;
    }

    /** Books a residual if the budget allows for its error. */
    boolean affords(double residual, double error) {
        double spare = savings + Rounding.BUDGET * residual - error;
        if (spare >= 0) {
            savings = spare;
        }
        return spare >= 0;
    }
}
