package io.fluct.internal.kernel.dfa;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.WindowSum;
import java.util.Arrays;

/**
 * Fits again the segments whose digits a tile's tables would lose: from {@link Strips} if it can, else one by one. Small
 * scales that failed are likely to fail again, so they go straight to the strips for a while.
 */
final class TileRefit {
    /** For one scale, the projector is done before the strips are tabulated. */
    private static final int LEAST_FOR_STRIPS = 2;

    private final Walk[] walks;
    private final Crossings crossings;
    private final Strips strips;
    private final Projector.Workspace projection;
    private final WindowSum sum = new WindowSum();
    private final Pieces segment;

    /** How many grids, from the first, have scales that fit in the strips. */
    private final int small;

    private int skipped;
    private int patience;
    private int waited;
    private int largestFailed;

    /** The walks have rising scales. */
    TileRefit(Increments increments, int order, Walk[] walks, int[] scales, TileTable tile, Crossings crossings) {
        this.walks = walks;
        this.crossings = crossings;
        int count = 0;
        while (count < scales.length && scales[count] <= Strips.LARGEST_SCALE) {
            count++;
        }
        boolean useful = count >= LEAST_FOR_STRIPS && tile.capacity() > 8 * Strips.LARGEST_SCALE;
        small = useful ? count : 0;
        strips = new Strips(
                increments, order, useful ? TileTable.rowsFor(tile.capacity()) : 0, Arrays.copyOf(scales, small));
        projection = new Projector.Workspace(increments, order);
        segment = new Pieces(increments.scratch(), order, 1);
    }

    /** The next tile is to try every scale. */
    void forget() {
        skipped = 0;
        patience = 0;
        largestFailed = 0;
    }

    /** The largest scale that the last tile's tables could not serve, or 0. */
    int largestFailed() {
        return largestFailed;
    }

    /** Builds a tile, and tells how many grids, from the first, need not try its tables. */
    int build(TileTable tile, long start, int length) {
        if (skipped == 0) {
            tile.read(start, length);
        } else {
            strips.read(start, TileTable.rowsFor(length), walks[skipped - 1].scale);
            strips.lendTo(tile, length);
        }
        tile.tabulate();
        return skipped;
    }

    /** Adds what the walks have to redo in the tile that was built, and tells how many needed the slow way. */
    int add(long start, int length, TileTally tally) {
        int hard = 0, failed = 0;
        for (int g = 0; g < small; g++) {
            if (walks[g].redo > 0) {
                hard = g + 1;
                failed++;
            }
        }
        largestFailed = hard == 0 ? 0 : walks[hard - 1].scale;
        if (failed >= LEAST_FOR_STRIPS) {
            if (hard > skipped) {
                strips.read(start, TileTable.rowsFor(length), walks[hard - 1].scale);
            }
            addStrips(hard, tally);
        }
        if (skipped == 0) {
            patience = failed >= LEAST_FOR_STRIPS ? 4 * patience + 1 : 0;
            skipped = patience > 0 ? hard : 0;
            waited = 0;
        } else {
            skipped = ++waited == patience ? 0 : Math.max(skipped, hard);
        }
        int slow = 0;
        for (int g = 0; g < walks.length; g++) {
            if (walks[g].redo > 0) {
                tally.add(g, fitSafely(walks[g], start + walks[g].redoFrom));
                walks[g].redo = 0;
                slow++;
                largestFailed = Math.max(largestFailed, walks[g].scale);
            }
        }
        return slow;
    }

    private void addStrips(int hard, TileTally tally) {
        strips.tabulate();
        for (int g = 0; g < hard; g++) {
            if (walks[g].redo > 0) {
                strips.sum(g, walks[g].moments, walks[g].redoFrom, walks[g].redo);
            }
        }
        TableFits fits = strips.solve(hard);
        for (int g = 0; g < hard; g++) {
            if (walks[g].redo > 0 && walks[g].affords(fits.residual(g), fits.error(g))) {
                tally.add(g, fits.residual(g));
                walks[g].redo = 0;
            }
        }
    }

    private double fitSafely(Walk walk, long from) {
        if (walk.scale <= Projector.MAX_TABULATED_SCALE) {
            walk.grid.safe().fit(projection, from, 0, walk.redo, sum.reset(WindowSum.Kind.PLAIN));
            return sum.total();
        }
        double residual = 0;
        for (long at = from; at < from + (long) walk.redo * walk.scale; at += walk.scale) {
            crossings.measure(at, at + walk.scale, segment, 0);
            residual += segment.residual(0);
        }
        return residual;
    }
}
