package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;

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

    static final int TILES_IN_TASK = 40;

    private final int[] sizes;
    private final int order;
    private final long length;
    private final List<Grid> grids = new ArrayList<>();

    /** Adjoining segments of one scale, from sample {@code start} to before {@code end}. */
    record Grid(int output, int scale, long start, long end, Moments moments, Projector safe) {}

    /** With {@code bothEnds}, segments are laid from the end of the series too. */
    public TileJob(int order, long length, int[] scales, boolean bothEnds) {
        this.order = order;
        this.length = length;
        // Larger tiles have less overhead. The middle size suits a random walk at order 1, and the least at higher
        // orders.
        int large = order == 1 ? bestTile(scales, 4480, 6720) : bestTile(scales, 1920, 2880);
        sizes = new int[] {large, bestTile(scales, 1344, 1664), bestTile(scales, 960, 1152)};
        for (int i = 0; i < scales.length; i++) {
            int scale = scales[i];
            Moments fast = new Moments(scale);
            Projector safe = new Projector(order, scale, scale);
            long spare = length % scale;
            grids.add(new Grid(i, scale, 0, length - spare, fast, safe));
            if (bothEnds && spare > 0) {
                grids.add(new Grid(i, scale, spare, length, fast, safe));
            }
        }
    }

    /** The size in a range at which the most segments line up across the lanes. */
    private static int bestTile(int[] scales, int least, int most) {
        int best = least;
        double bestShare = 0;
        for (int size = least; size <= most; size += LANES) {
            double share = 0;
            for (int i = 0; i < scales.length && scales[i] <= size / LANES; i++) {
                share += InnerSegments.aligns(size / LANES, scales[i]) ? 1.0 / scales[i] : 0;
            }
            if (share > bestShare) {
                best = size;
                bestShare = share;
            }
        }
        return best;
    }

    @Override
    public long tasks() {
        return Math.ceilDiv(length, TILES_IN_TASK * sizes[0]);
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
