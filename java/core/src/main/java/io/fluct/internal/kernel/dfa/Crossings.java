package io.fluct.internal.kernel.dfa;

import io.fluct.internal.data.Increments;
import io.fluct.internal.data.Scratch;

/**
 * The segments that cross from one tile into the next, one for each of many rows of segments. The <em>head</em> of a tile
 * is its part of the segment that is under way at its start. The <em>tail</em> is the part of one that begins in it and ends
 * later. Either may be empty.
 */
final class Crossings {
    /** The caller marks these for every row before it calls {@link #extend}. */
    final Marks headEnds;

    final Marks tailStarts;

    private final Increments increments;
    private final TileTable tile;
    private final int count;
    private final Marks tileStart;
    private final Marks tileEnd;
    private final Pieces heads;
    private final Pieces measured;
    private final Pieces part;
    private Pieces open;
    private Pieces tails;

    Crossings(Increments increments, TileTable tile, int count) {
        this.increments = increments;
        this.tile = tile;
        this.count = count;
        Scratch scratch = increments.scratch();
        int order = tile.tables().order;
        headEnds = Marks.of(scratch, count);
        tailStarts = Marks.of(scratch, count);
        tileStart = Marks.shared(scratch);
        tileEnd = Marks.shared(scratch);
        heads = new Pieces(scratch, order, count);
        open = new Pieces(scratch, order, count);
        tails = new Pieces(scratch, order, count);
        measured = new Pieces(scratch, order, 1);
        part = new Pieces(scratch, order, 1);
    }

    /** What has been seen of each row's segment that is under way. */
    Pieces open() {
        return open;
    }

    /** Adds the heads to the open pieces, or begins those with them, and cuts the tails. */
    void extend(boolean begin) {
        markTile();
        tile.cut(tileStart, headEnds, count, begin ? open : heads);
        if (!begin) {
            open.append(increments.loops(), heads);
        }
        tile.cut(tailStarts, tileEnd, count, tails);
    }

    /** A row's segment does not end in this tile. */
    void keep(int row) {
        tails.set(row, open, row);
    }

    /** The tails become the open pieces, except in the rows that keep theirs. */
    void moveOn() {
        Pieces last = open;
        open = tails;
        tails = last;
    }

    /**
     * Sets a piece to the samples from {@code from} to before {@code to}, accurately on any data. It joins whole tiles,
     * which have nothing left to cancel, and so overwrites the tile.
     */
    void measure(long from, long to, Pieces target, int piece) {
        for (long start = from; start < to; start += tile.length()) {
            tile.build(start, (int) Math.min(tile.capacity(), to - start));
            markTile();
            tile.cut(tileStart, tileEnd, 1, start == from ? measured : part);
            if (start > from) {
                measured.append(increments.loops(), part);
            }
        }
        target.set(piece, measured, 0);
    }

    private void markTile() {
        tileStart.setWithValue(0, tile, 0);
        tileStart.spread();
        tileEnd.setWithValue(0, tile, tile.length());
        tileEnd.spread();
    }
}
