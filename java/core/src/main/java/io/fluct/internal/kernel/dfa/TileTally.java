package io.fluct.internal.kernel.dfa;

import io.fluct.Kernel;
import io.fluct.internal.data.Scratch;
import io.fluct.internal.data.Signal;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.run.Job;
import java.util.List;

/**
 * What a {@link TileJob} found in a stretch of the series. For each grid that is the residual of the whole segments, and
 * the pieces before its first boundary and after its last.
 */
public final class TileTally implements Job.Tally<TileTally> {
    final Pieces heads;
    final Pieces tails;

    private final List<TileJob.Grid> grids;
    private final double[] residuals;
    private final boolean[] hasHead;
    private final boolean[] hasBoundary;
    private double size;

    /** A job of one task needs no pieces. */
    TileTally(int order, List<TileJob.Grid> grids, boolean withPieces) {
        this.grids = grids;
        heads = new Pieces(new Scratch(), order, withPieces ? grids.size() : 0);
        tails = new Pieces(new Scratch(), order, withPieces ? grids.size() : 0);
        residuals = new double[grids.size()];
        hasHead = new boolean[grids.size()];
        hasBoundary = new boolean[grids.size()];
    }

    void begin(int grid, boolean inSegment) {
        size = 0;
        residuals[grid] = 0;
        hasHead[grid] = inSegment;
        hasBoundary[grid] = !inSegment;
    }

    void addSize(double sumOfSquares) {
        size += sumOfSquares;
    }

    void add(int grid, double residual) {
        residuals[grid] += residual;
    }

    /** Whether the stretch began in a segment that has not ended yet. */
    boolean inHead(int grid) {
        return !hasBoundary[grid];
    }

    void endHead(int grid) {
        hasBoundary[grid] = true;
    }

    /** This tally begins with the series, so its own head lies before its grid. */
    @Override
    public void append(TileTally next) {
        size += next.size;
        tails.append(Lanes.loops(Kernel.SCALAR), next.heads);
        for (int g = 0; g < residuals.length; g++) {
            if (next.hasBoundary[g]) {
                residuals[g] += next.residuals[g] + (hasBoundary[g] && next.hasHead[g] ? tails.residual(g) : 0);
                tails.set(g, next.tails, g);
                hasBoundary[g] = true;
            }
        }
    }

    @Override
    public void finish(double[] fluctuation) {
        for (int g = 0; g < residuals.length; g++) {
            TileJob.Grid grid = grids.get(g);
            // A grid from the end follows the one from the start, and covers as many samples.
            double residual = grid.start() == 0 ? residuals[g] : (residuals[g - 1] + residuals[g]) / 2;
            fluctuation[grid.output()] = Math.sqrt((residual < 0 ? 0 : residual) / (grid.end() - grid.start()));
        }
    }

    @Override
    public boolean vouchesForSamples() {
        return Signal.isSafe(size);
    }
}
