package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Scratch;
import io.fluct.internal.data.Signal;
import io.fluct.internal.kernel.WindowSum;
import io.fluct.internal.kernel.dfa.TileJob.Grid;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.lanes.Rounding;
import io.fluct.internal.run.Job;
import java.util.Arrays;
import java.util.List;

/**
 * DFA of orders 1 to 3 with forward segments, on one short series in each lane. All lanes share their segment
 * boundaries, so every step is vector code. No lane's result depends on the others.
 */
final class SeriesLanes implements Job.SideBySide {
    /** Beyond this, the tables leave the second-level cache and small scales lose their digits. */
    static final int MAX_LENGTH = 2048;

    private final Loops loops;
    private final int length;
    /** A little more than the length, or the lanes of a power of two would compete for the same sets of the cache. */
    private final int stride;

    private final Grid[] grids;
    private final TableError error;
    private final TableFits fits;
    private final double[] gathered;
    private final double[] rows;
    private final double[] squares;
    private final Tables tables;
    private final double[] moments;
    private final double[] residuals;
    private final double[][] results;
    private boolean hasRows;

    SeriesLanes(Loops loops, int order, int length, List<Grid> grids) {
        this.loops = loops;
        this.length = length;
        stride = length + LANES;
        this.grids = grids.toArray(Grid[]::new);
        Scratch scratch = new Scratch();
        error = new TableError(scratch, order).cover(length);
        int[] scales = new int[grids.size() * LANES];
        Arrays.setAll(scales, fit -> grids.get(fit / LANES).scale());
        fits = new TableFits(scratch, order, scales);
        gathered = new double[(length + LANES) * LANES];
        rows = new double[gathered.length];
        tables = new Tables(loops, scratch, order, length);
        squares = tables.squares;
        moments = new double[4 * LANES];
        residuals = new double[length / 2 * LANES];
        results = new double[LANES][grids.size()];
    }

    @Override
    public int run(double[][] series, int first, int count, double[][] fluctuation) {
        int done = 0;
        for (int lane = 0; lane < count; lane++) {
            // The first increment enters no sum, but must be finite too. Other lanes keep what they had.
            if (series[first + lane].length == length && Double.isFinite(series[first + lane][0])) {
                System.arraycopy(series[first + lane], 0, gathered, lane * stride, length);
                done |= 1 << lane;
            }
        }
        loops.interleave(gathered, 0, stride, length, 0, 0, squares, 0);
        tables.fillApart(squares, length);
        hasRows = false;
        for (int lane = 0; lane < count; lane++) {
            done &= Signal.isSafe(size(lane)) ? -1 : ~(1 << lane);
        }
        for (int g = 0; g < grids.length; g++) {
            sumScale(g);
        }
        fits.solve(loops, grids.length * LANES, error);
        for (int g = 0; g < grids.length && done != 0; g++) {
            done &= finishScale(g, done);
        }
        for (int lane = 0; lane < count; lane++) {
            if ((done >> lane & 1) != 0) {
                System.arraycopy(results[lane], 0, fluctuation[first + lane], 0, grids.length);
            }
        }
        return done;
    }

    /** The tables have taken the samples' place, and only hard series need them again. */
    private double[] rows() {
        if (!hasRows) {
            loops.interleave(gathered, 0, stride, length, 0, 0, rows, 0);
            hasRows = true;
        }
        return rows;
    }

    private double size(int lane) {
        return squares[(length - 1) * LANES + lane];
    }

    private void sumScale(int g) {
        Grid grid = grids[g];
        int covered = (int) grid.end(), segments = covered / grid.scale();
        Arrays.fill(moments, 0);
        tables.squareMoments(grid.moments(), grid.scale() - 1, segments, moments);
        fits.setRow(g, moments);
        for (int lane = 0; lane < LANES; lane++) {
            fits.setSquares(
                    g * LANES + lane,
                    squares[(covered - 1) * LANES + lane],
                    size(lane),
                    Tables.roundings(length) + segments);
        }
    }

    /** Returns the lanes for which the scale is done. */
    private int finishScale(int g, int lanes) {
        Grid grid = grids[g];
        int covered = (int) grid.end(), segments = covered / grid.scale();
        double share = 1.0 / covered;
        boolean refitted = false;
        int done = lanes;
        for (int lane = 0; lane < LANES; lane++) {
            double residual = fits.residual(g * LANES + lane);
            if (!(fits.error(g * LANES + lane) <= Rounding.BUDGET * residual) && (lanes >> lane & 1) != 0) {
                refitted = refitted || grid.safe().fitRows(loops, rows(), segments, residuals);
                done &= refitted ? -1 : ~(1 << lane);
                residual = WindowSum.plain(residuals, lane, LANES, segments);
            }
            results[lane][grid.output()] = Math.sqrt(residual * share);
        }
        return done;
    }
}
