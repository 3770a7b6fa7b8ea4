package io.fluct.internal.kernel.dfa;

import io.fluct.internal.data.Increments;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.run.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * DFA of orders 1 to 3 in one pass. Each tile is tabulated once, and a segment in it then costs a few loads. One that
 * crosses tiles is joined from {@link Pieces}. Where a tile would lose digits at a scale, {@link TileRefit} redoes it.
 */
public final class TileJob implements Job<TileTally> {
    public static final int MAX_ORDER = 3;

    private final TileSizes sizes;
    private final int order;
    private final long length;
    private final List<Grid> grids = new ArrayList<>();

    /** Adjoining segments of one scale, from sample {@code start} to before {@code end}. */
    record Grid(int output, int scale, long start, long end, Moments moments, Projector safe) {}

    /** With {@code bothEnds}, segments are laid from the end of the series too. */
    public TileJob(int order, long length, int[] scales, boolean bothEnds) {
        this.order = order;
        this.length = length;
        sizes = TileSizes.of(order, scales);
        for (int i = 0; i < scales.length; i++) {
            int scale = scales[i];
            Moments moments = new Moments(scale);
            Projector safe = new Projector(order, scale, scale);
            long spare = length % scale;
            grids.add(new Grid(i, scale, 0, length - spare, moments, safe));
            if (bothEnds && spare > 0) {
                grids.add(new Grid(i, scale, spare, length, moments, safe));
            }
        }
    }

    @Override
    public long tasks() {
        return Math.ceilDiv(length, sizes.task());
    }

    @Override
    public TileTally newTally() {
        return new TileTally(order, grids, tasks() > 1);
    }

    @Override
    public Worker<TileTally> newWorker(Increments increments) {
        return new TileWorker(increments, order, length, grids, sizes);
    }

    @Override
    public Optional<SideBySide> newSideBySide(Loops loops) {
        boolean suits = length <= SeriesLanes.MAX_LENGTH && grids.stream().allMatch(grid -> grid.start == 0);
        return suits ? Optional.of(new SeriesLanes(loops, order, (int) length, grids)) : Optional.empty();
    }

    @Override
    public String describe() {
        return "one pass over tile-local moments, with projector weights for hard tiles";
    }

    @Override
    public boolean needsSurvey() {
        return false;
    }
}
