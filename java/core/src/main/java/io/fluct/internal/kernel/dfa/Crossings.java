package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Increments;
import io.fluct.internal.data.Scratch;

/**
 * The segments that cross from one tile into the next, one for each of many rows of segments. The <em>head</em> of a tile
 * is its part of the segment that is under way at its start. The <em>tail</em> is the part of one that begins in it and ends
 * later. Either may be empty.
 */
final class Crossings {
    /** The caller marks these between {@link #enter} and {@link #extend}, for the rows that have a boundary in the tile. */
    final Marks headEnds;

    final Marks tailStarts;

    private final Increments increments;
    private final TileTable tile;
    private final int count;
    private final int[] renewed;
    private final Marks tileStart;
    private final Marks tileEnd;
    private final Pieces heads;
    private final Pieces measured;
    private final Pieces part;
    private final Pieces open;
    private final Pieces tails;
    private int renewals;

    Crossings(Increments increments, TileTable tile, int count) {
        this.increments = increments;
        this.tile = tile;
        this.count = count;
        renewed = new int[count];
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

    /** Begins the tile that has been built. From a row on, the head is the whole tile until it is marked otherwise. */
    void enter(int firstLong) {
        markTile();
        headEnds.fill(firstLong, tileEnd);
        renewals = 0;
    }

    /** The row's segment does not go on past the tile, so its tail is to become its open piece. Rows must rise. */
    void renew(int row) {
        renewed[renewals++] = row;
    }

    /** Adds the heads to the open pieces, or begins those with them, and cuts the tails. */
    void extend(boolean begin) {
        tile.cut(tileStart, headEnds, count, begin ? open : heads);
        if (!begin) {
            open.append(increments.loops(), heads);
        }
        tile.cut(tailStarts, tileEnd, renewals == 0 ? 0 : renewed[renewals - 1] + 1, tails);
    }

    /** Carries out the renewals, once the caller has taken the segments that ended. */
    void moveOn() {
        int done = 0;
        while (done + LANES <= renewals && renewed[done + LANES - 1] == done + LANES - 1) {
            done += LANES;
        }
        open.setRows(done / LANES, tails);
        for (; done < renewals; done++) {
            open.set(renewed[done], tails, renewed[done]);
        }
    }

    /**
     * Sets a piece to the samples from {@code from} to before {@code to}, accurately on any data. It joins whole tiles,
     * which have nothing left to cancel, and so overwrites the tile.
     */
    void measure(long from, long to, Pieces target, int piece) {
        for (long start = from; start < to; start += tile.length()) {
            tile.read(start, (int) Math.min(tile.capacity(), to - start));
            tile.tabulate();
            markTile();
            tile.cut(tileStart, tileEnd, 1, start == from ? measured : part);
            if (start > from) {
                measured.append(increments.loops(), part);
            }
        }
        target.set(piece, measured, 0);
    }

    private void markTile() {
        tileStart.setEverywhere(tile, 0);
        tileEnd.setEverywhere(tile, tile.length());
    }
}
