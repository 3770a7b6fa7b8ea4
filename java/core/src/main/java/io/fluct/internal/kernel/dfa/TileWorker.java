package io.fluct.internal.kernel.dfa;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.dfa.TileJob.Grid;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.run.Job;
import java.util.List;

/** One thread of a {@link TileJob}. Tiles start out large, which is fastest, and shrink if scales keep needing the projector. */
final class TileWorker implements Job.Worker<TileTally> {
    private final Loops loops;
    private final int[] sizes;
    private final long length;
    private final Walk[] walks;
    private final TileTable tile;
    private final Crossings crossings;
    private final TableFits fits;
    private final InnerSegments inner;
    private final TileRefit refit;

    /** The first sample of the task. */
    private long from;

    /** The sizes of tiles fall. */
    TileWorker(Increments increments, int order, long length, List<Grid> grids, int[] sizes) {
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
        tile = new TileTable(increments, order, (int) Math.min(length, sizes[0]));
        crossings = new Crossings(increments, tile, walks.length);
        fits = new TableFits(increments.scratch(), order, scales);
        inner = new InnerSegments(increments.scratch(), tile, fits);
        refit = new TileRefit(increments, order, walks, scales, tile, crossings);
    }

    @Override
    public void run(long task, TileTally tally) {
        from = task * TileJob.TILES_IN_TASK * sizes[0];
        long to = Math.min(length, from + (long) TileJob.TILES_IN_TASK * sizes[0]);
        for (int g = 0; g < walks.length; g++) {
            walks[g].startAt(from);
            walks[g].redo = 0;
            tally.begin(g, walks[g].begun < 0);
        }
        refit.forget();
        int step = 0;
        boolean lastSlow = false;
        for (long start = from, end; start < to; start = end) {
            end = Math.min(to, start + sizes[step]);
            boolean slow = addTile(start, (int) (end - start), tally);
            // One such tile may be chance, or a single step.
            if (slow && lastSlow && step + 1 < sizes.length) {
                step++;
                refit.forget();
                slow = false;
            }
            lastSlow = slow;
        }
        for (int g = 0; to < length && g < walks.length; g++) {
            handOver(g, to, tally);
        }
    }

    /** Tells whether a smaller tile might have been faster. */
    private boolean addTile(long start, int samples, TileTally tally) {
        int skipped = refit.build(tile, start, samples);
        tally.addSize(tile.size());
        boolean alone = samples == length;
        int withInner = 0;
        for (int g = 0; g < walks.length; g++) {
            Walk walk = walks[g];
            if (!walk.enter(samples)) {
                crossings.headEnds.setWithValue(g, tile, samples);
                continue;
            }
            double before = alone ? tile.energy(walk.first) : crossings.headEnds.set(g, tile, walk.first);
            double after = alone ? tile.energy(walk.last()) : crossings.tailStarts.set(g, tile, walk.last());
            if (walk.inner > 0 && g >= skipped) {
                int depth = inner.sum(g, walk.grid.moments(), walk.first, walk.inner);
                fits.setSquares(g, after - before, tile.energy(), depth);
                withInner = g + 1;
            }
        }
        fits.solve(loops, withInner, tile.error());
        if (!alone) {
            crossings.extend(start == from);
        }
        double ofSquares = tile.errorOfSquares();
        boolean trusted = true;
        for (int g = 0; g < walks.length; g++) {
            Walk walk = walks[g];
            if (walk.first > samples) {
                walk.owed += ofSquares;
                walk.begun -= samples;
                crossings.keep(g);
            } else {
                trusted &= settle(g, start, g >= skipped, ofSquares, tally);
                walk.begun = walk.last() - samples;
            }
        }
        crossings.moveOn();
        if (trusted) {
            refit.forget();
            return false;
        }
        return refit.add(start, samples, tally);
    }

    /** Books the segments of a grid that end in the tile, or else leaves them to be redone and returns false. */
    private boolean settle(int g, long start, boolean tried, double ofSquares, TileTally tally) {
        Walk walk = walks[g];
        Pieces open = crossings.open();
        boolean inHead = tally.inHead(g);
        // What lies before a grid from the end is no segment.
        boolean closes = walk.begun < 0 && start + walk.begun >= walk.grid.start();
        double whole = walk.inner > 0 ? fits.residual(g) : 0, crossing = closes ? open.residual(g) : 0;
        double error = ofSquares + (walk.inner > 0 ? fits.error(g) : 0) + (closes ? walk.owed + open.error(g) : 0);
        boolean trusted = !(closes || walk.inner > 0) || (tried && walk.affords(whole + crossing, error));
        walk.owed = trusted && (closes || walk.inner > 0) ? 0 : ofSquares;
        if (trusted) {
            tally.add(g, inHead ? whole : whole + crossing);
        } else {
            walk.redoFrom = closes && !inHead ? walk.begun : walk.first;
            walk.redo = walk.inner + (closes && !inHead ? 1 : 0);
        }
        if (inHead) {
            tally.endHead(g);
            if (closes && trusted) {
                tally.heads.set(g, open, g);
            } else if (closes) {
                crossings.measure(from, start + walk.first, tally.heads, g);
            }
        }
        return trusted;
    }

    /** Leaves the segment that is under way at the end of a task to the tally. */
    private void handOver(int g, long to, TileTally tally) {
        Walk walk = walks[g];
        Pieces open = crossings.open(), target = tally.inHead(g) ? tally.heads : tally.tails;
        long began = to + walk.begun;
        boolean counts = walk.begun < 0 && began >= walk.grid.start() && began < walk.grid.end();
        if (counts && !walk.affords(open.residual(g), walk.owed + open.error(g))) {
            crossings.measure(Math.max(from, began), to, target, g);
        } else {
            target.set(g, open, g);
        }
    }
}
