package io.fluct.internal.kernel.dfa;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.dfa.TileJob.Grid;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.run.Job;
import java.util.List;

/** One thread of a {@link TileJob}. Tiles grow if the first keeps its digits, and shrink if scales keep needing the projector. */
final class TileWorker implements Job.Worker<TileTally> {
    private final Loops loops;
    private final TileSizes sizes;
    private final long length;
    private final Walk[] walks;
    private final TileTable tile;
    private final Crossings crossings;
    private final TableFits fits;
    private final InnerSegments inner;
    private final TileRefit refit;

    /** The first sample of the task. */
    private long from;

    TileWorker(Increments increments, int order, long length, List<Grid> grids, TileSizes sizes) {
        this.sizes = sizes;
        this.length = length;
        loops = increments.loops();
        // Plain loops, here and in what this makes: each lambda would cost the first call a millisecond or two.
        walks = new Walk[grids.size()];
        int[] scales = new int[walks.length];
        for (int g = 0; g < walks.length; g++) {
            walks[g] = new Walk(grids.get(g));
            scales[g] = walks[g].scale;
        }
        tile = new TileTable(increments, order, (int) Math.min(length, sizes.large()));
        crossings = new Crossings(increments, tile, walks.length);
        fits = new TableFits(increments.scratch(), order, scales);
        inner = new InnerSegments(increments.scratch(), tile, fits);
        refit = new TileRefit(increments, order, walks, scales, tile, crossings);
    }

    @Override
    public void run(long task, TileTally tally) {
        from = task * sizes.task();
        long to = Math.min(length, from + sizes.task());
        for (int g = 0; g < walks.length; g++) {
            walks[g].startAt(from);
            walks[g].redo = 0;
            tally.begin(g, walks[g].begun < 0);
        }
        refit.forget();
        int size = sizes.middle(), lastSlow = 0;
        for (long start = from, end; start < to; start = end) {
            end = Math.min(to, start + size);
            int slow = addTile(start, (int) (end - start), tally);
            if (start == from) {
                size = refit.largestFailed() <= sizes.tolerated() ? sizes.large() : size;
            } else if (Math.min(slow, lastSlow) > 0 && slow + lastSlow > 2 && size > sizes.small()) {
                // One such tile may be chance or a single step, and one such scale costs less than smaller tiles.
                size = sizes.below(size);
                refit.forget();
                slow = 0;
            }
            lastSlow = slow;
        }
        for (int g = 0; to < length && g < walks.length; g++) {
            handOver(g, to, tally);
        }
    }

    /** Tells how many grids needed the slow way. */
    private int addTile(long start, int samples, TileTally tally) {
        int skipped = refit.build(tile, start, samples);
        tally.addSize(tile.size());
        if (samples == length) {
            sumAlone(samples);
        } else {
            sumAndCut(samples, skipped);
            crossings.extend(start == from);
        }
        boolean trusted = settleAll(start, samples, skipped, tally);
        if (samples < length) {
            crossings.moveOn();
        }
        if (trusted) {
            refit.forget();
            return 0;
        }
        return refit.add(start, samples, tally);
    }

    /** Nothing crosses in or out of a tile that is the whole series. */
    private void sumAlone(int samples) {
        for (int g = 0; g < walks.length; g++) {
            Walk walk = walks[g];
            walk.enter(samples);
            inner.sum(g, walk, tile.energy(walk.last) - tile.energy(walk.first));
        }
        fits.solve(loops, walks.length, tile.error());
    }

    private void sumAndCut(int samples, int skipped) {
        int fitting = 0;
        while (fitting < walks.length && walks[fitting].scale <= samples) {
            fitting++;
        }
        crossings.enter(fitting);
        for (int g = 0; g < walks.length; g++) {
            Walk walk = walks[g];
            if (walk.enter(samples)) {
                double before = walk.first == 0 || g < skipped ? 0 : crossings.headEnds.set(g, tile, walk.first);
                double after = walk.last == samples ? tile.energy() : crossings.tailStarts.set(g, tile, walk.last);
                crossings.renew(g);
                if (walk.inner > 0 && g >= skipped) {
                    inner.sum(g, walk, after - before);
                }
            }
        }
        fits.solve(loops, fitting, tile.error());
    }

    /** Tells whether no grid has anything to redo. */
    private boolean settleAll(long start, int samples, int skipped, TileTally tally) {
        double ofSquares = tile.errorOfSquares();
        boolean trusted = true;
        for (int g = 0; g < walks.length; g++) {
            Walk walk = walks[g];
            if (walk.first > samples) {
                walk.owed += ofSquares;
                walk.begun -= samples;
            } else {
                trusted &= tally.inHead(g)
                        ? settleFirst(g, start, ofSquares, tally)
                        : settle(g, g >= skipped, ofSquares, tally);
                walk.begun = walk.last - samples;
            }
        }
        return trusted;
    }

    /** Books the segments of a grid that end in the tile, or else leaves them to be redone and returns false. */
    private boolean settle(int g, boolean tried, double ofSquares, TileTally tally) {
        Walk walk = walks[g];
        double residual = 0, error = ofSquares;
        if (walk.begun < 0) {
            residual = crossings.open().residual(g);
            error += walk.owed + crossings.open().error(g);
        }
        if (walk.inner > 0) {
            residual += fits.residual(g);
            error += fits.error(g);
        }
        if (tried && walk.affords(residual, error)) {
            tally.add(g, residual);
            walk.owed = 0;
            return true;
        }
        walk.owed = ofSquares;
        walk.redoFrom = walk.begun;
        walk.redo = walk.inner + (walk.begun < 0 ? 1 : 0);
        return walk.redo == 0;
    }

    /** The same where the first of them began before the task, and so goes to the tally as a piece. */
    private boolean settleFirst(int g, long start, double ofSquares, TileTally tally) {
        Walk walk = walks[g];
        tally.endHead(g);
        // What lies before a grid from the end is no segment.
        if (start + walk.begun >= walk.grid.start()) {
            copyOpen(g, walk.owed + ofSquares, from, start + walk.first, tally.heads);
        }
        walk.begun = walk.first;
        return settle(g, true, ofSquares, tally);
    }

    /** Leaves the segment that is under way at the end of a task to the tally. */
    private void handOver(int g, long to, TileTally tally) {
        Walk walk = walks[g];
        long began = to + walk.begun;
        if (walk.begun < 0 && began >= walk.grid.start() && began < walk.grid.end()) {
            copyOpen(g, walk.owed, Math.max(from, began), to, tally.inHead(g) ? tally.heads : tally.tails);
        }
    }

    /** The tally cannot redo a piece, so one that has lost its digits is measured again now. */
    private void copyOpen(int g, double ofSquares, long start, long end, Pieces target) {
        Pieces open = crossings.open();
        if (walks[g].affords(open.residual(g), ofSquares + open.error(g))) {
            target.set(g, open, g);
        } else {
            crossings.measure(start, end, target, g);
        }
    }
}
