package io.fluct.internal.kernel;

import java.util.Arrays;

/**
 * The change of frame from one tile to the next. Each tile removes its own trend, so over the samples of the earlier
 * one the two profiles differ by a polynomial d. Its fields are d and its backward differences at the last sample.
 */
final class Seam {
    double d0;
    double d1;
    double d2;
    double d3;

    /** The earlier tile's iterated sums at its end, which the later tile starts from zero. */
    final double[] ends = new double[4];

    /** The larger Σz² of the two tiles, which sets the size of rounding errors. */
    double energy;

    private final double[] reachOfLength = new double[4];
    private final double[] reachOfGaps = new double[4];
    private final double[] reach = new double[4];
    private final double[] crowdedReach = new double[4];
    private final double[] lastLinkErrors = new double[4];
    private final double[] trend = new double[3];
    private double lastValue;
    private double lastLevel;
    private double lastEnergy;
    private int lastLength;
    private int reachLength;

    /** There is no earlier tile. */
    void forget() {
        lastLength = 0;
        lastEnergy = 0;
        lastValue = 0;
        lastLevel = 0;
        Arrays.fill(ends, 0);
        Arrays.fill(trend, 0);
        Arrays.fill(lastLinkErrors, 0);
    }

    /** Remembers a tile before it is overwritten. */
    void leave(TileTable tile) {
        int length = tile.length();
        for (int k = 0; k <= tile.order(); k++) {
            ends[k] = tile.sum(k, length);
        }
        lastValue = ends[0] - tile.sum(0, length - 1);
        lastLevel = tile.level();
        for (int k = 0; k < trend.length; k++) {
            trend[k] = tile.trendDifference(k, length - 1);
        }
        lastEnergy = tile.energy(length);
        lastLength = length;
    }

    /** Joins the tile that follows. */
    void enter(TileTable tile) {
        d0 = tile.valueBefore() - lastValue;
        d1 = (lastLevel - tile.level()) + (trend[0] - tile.trendDifference(0, -1));
        d2 = trend[1] - tile.trendDifference(1, -1);
        d3 = trend[2] - tile.trendDifference(2, -1);
        energy = Math.max(lastEnergy, tile.energy(tile.length()));
        int length = Math.max(lastLength, tile.length());
        if (length != reachLength) {
            reachLength = length;
            TableFit.measureReach(length, reachOfLength);
        }
        // The sums that link the lanes round differently from the tables, and not always by chance.
        double perGap = TableFit.reachOfGaps(length, energy);
        for (int k = 0; k <= tile.order(); k++) {
            double error = tile.linkError(k);
            reachOfGaps[k] = perGap * Math.max(error, lastLinkErrors[k]);
            reach[k] = Math.max(reachOfLength[k], reachOfGaps[k]);
            lastLinkErrors[k] = error;
        }
    }

    /** See {@link TableFit#measureReach}; for so many segments in the two tiles. It is valid until the next call. */
    double[] reach(int segments) {
        if (segments <= TableFit.MOST_SEGMENTS_COVERED) {
            return reach;
        }
        double crowd = segments * (1.0 / TableFit.MOST_SEGMENTS_COVERED);
        for (int k = 0; k < reach.length; k++) {
            crowdedReach[k] = Math.max(reachOfLength[k], crowd * reachOfGaps[k]);
        }
        return crowdedReach;
    }
}
