package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.PieceLoops.ERROR;
import static io.fluct.internal.lanes.PieceLoops.LEAD;
import static io.fluct.internal.lanes.PieceLoops.LENGTH;
import static io.fluct.internal.lanes.PieceLoops.LEVEL;
import static io.fluct.internal.lanes.PieceLoops.RESIDUAL;
import static io.fluct.internal.lanes.PieceLoops.SLOPE;
import static io.fluct.internal.lanes.PieceLoops.SLOTS;
import static io.fluct.internal.lanes.PieceLoops.TRAIL;
import static io.fluct.internal.linear.Basis.beta;

import io.fluct.internal.data.Scratch;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.lanes.PieceLoops;

/** Numbered pieces of segments, which are cut and joined all at once. {@link PieceLoops} says what a piece is. */
final class Pieces {
    final double[] slots;

    private final int order;

    Pieces(Scratch scratch, int order, int count) {
        this.order = order;
        slots = scratch.doubles(Lanes.rowsFor(count) * SLOTS * LANES);
    }

    private static int place(int piece) {
        return (piece & -LANES) * SLOTS + (piece & (LANES - 1));
    }

    /** The residual sum of squares. */
    double residual(int piece) {
        return slots[place(piece) + RESIDUAL * LANES];
    }

    /** Bounds the residual's error, apart from what {@link TileTable#errorOfSquares} gives for each tile. */
    double error(int piece) {
        return slots[place(piece) + ERROR * LANES];
    }

    void set(int piece, Pieces source, int other) {
        int to = place(piece), from = place(other);
        for (int slot = 0; slot < (order == 1 ? SLOPE + 1 : SLOPE + 3) * LANES; slot += LANES) {
            slots[to + slot] = source.slots[from + slot];
        }
    }

    /** Copies so many rows of pieces, from the first. */
    void setRows(int rows, Pieces source) {
        System.arraycopy(source.slots, 0, slots, 0, rows * SLOTS * LANES);
    }

    /** Each piece grows by the one that follows it directly, and spoils that. Either both are empty or neither is. */
    void append(Loops loops, Pieces following) {
        int rows = slots.length / (SLOTS * LANES);
        loops.joinFrames(slots, following.slots, rows);
        if (order == 1) {
            loops.joinLines(slots, following.slots, rows);
        } else {
            loops.joinCurves(slots, following.slots, rows, order - 2);
        }
    }

    /** What the residual would grow by if the slope were not fitted. */
    double squaresOfSlope(int piece) {
        int at = place(piece);
        double n = slots[at + LENGTH * LANES], slope = slots[at + LEVEL * LANES] + slots[at + SLOPE * LANES];
        return n * beta(1, n) * slope * slope;
    }

    /** The trend at sample {@code t}, less the profile at the sample before the piece. */
    double trendFromStart(int piece, int t) {
        int at = place(piece);
        return slots[at + LEAD * LANES] + trend(at, t) + slots[at + LEVEL * LANES] * (t + 1);
    }

    /** The same for the samples that follow the piece, less the profile at its last one. */
    double trendFromEnd(int piece, int t) {
        int at = place(piece);
        return trend(at, slots[at + LENGTH * LANES] + t)
                - slots[at + TRAIL * LANES]
                + slots[at + LEVEL * LANES] * (t + 1);
    }

    private double trend(int at, double t) {
        double n = slots[at + LENGTH * LANES], u = t - (n - 1) / 2;
        double line = u * slots[at + SLOPE * LANES];
        if (order == 1) {
            return line;
        }
        double square = u * u - beta(1, n);
        double curve = line + square * slots[at + (SLOPE + 1) * LANES];
        return order == 2 ? curve : curve + u * (square - beta(2, n)) * slots[at + (SLOPE + 2) * LANES];
    }
}
