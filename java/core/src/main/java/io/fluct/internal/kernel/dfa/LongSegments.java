package io.fluct.internal.kernel.dfa;

import io.fluct.internal.data.Increments;
import io.fluct.internal.lanes.Rounding;
import java.util.List;

/** Finds each segment's piece from tiles, accurate by itself, for many scales in one pass. */
final class LongSegments {
    /** From here up, this beats fitting each scale by itself. */
    static final int LEAST_WORTHWHILE_SCALE = 65;

    /** Larger tiles would lose the digits of the smallest scale on a random walk. */
    private static final int TILE = 1024;

    /** The most segments that a sink gets at once. */
    static final int MOST_AT_ONCE = TILE / LEAST_WORTHWHILE_SCALE;

    /** Segments of one scale that begin {@code period} apart, from sample {@code start} to before {@code end}. */
    record Row(int scale, long period, long start, long end) {}

    /** Takes the segments of each row in their order; rows are numbered as they were given. */
    interface Sink {
        /** The row's segments from number {@code first} on are the pieces from {@code from} to before {@code to}. */
        void accept(int row, long first, Pieces pieces, int from, int to);
    }

    private final Increments increments;
    private final boolean withTrends;
    private final TileTable tile;
    private final Crossings crossings;
    private final Cursor[] cursors;
    private final Marks starts;
    private final Marks ends;
    private final Pieces inner;

    private static final class Cursor {
        final Row row;

        /** The first sample of the segment that ends next, and its number. */
        long next;

        long number;
        boolean closes;
        int inner;

        /** The error of the squares in the tiles that the segment under way has touched. */
        double owed;

        Cursor(Row row) {
            this.row = row;
        }
    }

    /** Without trends, a sink may ask a piece only for its residual and its slope. */
    LongSegments(Increments increments, int order, List<Row> rows, boolean withTrends) {
        this.withTrends = withTrends;
        this.increments = increments;
        tile = new TileTable(increments, order, rows.isEmpty() ? 0 : TILE);
        crossings = new Crossings(increments, tile, rows.size());
        cursors = rows.stream().map(Cursor::new).toArray(Cursor[]::new);
        int most = rows.stream()
                .mapToInt(row -> row.scale > TILE ? 0 : (int) (TILE / row.period) + 1)
                .sum();
        starts = Marks.of(increments.scratch(), most);
        ends = Marks.of(increments.scratch(), most);
        inner = new Pieces(increments.scratch(), order, most);
    }

    /** Goes through the whole series. */
    void sweep(Sink sink) {
        for (Cursor cursor : cursors) {
            cursor.next = cursor.row.start;
            cursor.number = 0;
        }
        long length = increments.length();
        for (long start = 0; start < length; start += TILE) {
            int samples = (int) Math.min(TILE, length - start), cuts = 0;
            tile.read(start, samples);
            tile.tabulate();
            crossings.enter(0);
            for (int r = 0; r < cursors.length; r++) {
                cuts = mark(r, start, samples, cuts);
            }
            tile.cut(starts, ends, cuts, inner);
            crossings.extend(start == 0);
            double ofSquares = tile.errorOfSquares();
            cuts = 0;
            for (int r = 0; r < cursors.length; r++) {
                deliver(r, start, ofSquares, cuts, sink);
                cuts += cursors[r].inner;
            }
            crossings.moveOn();
        }
    }

    /** Marks a row's head, its tail, and its inner segments as the cuts from a number on. Returns the next number. */
    private int mark(int r, long start, int samples, int firstCut) {
        Cursor cursor = cursors[r];
        Row row = cursor.row;
        long at = cursor.next - start, limit = Math.min(samples, row.end - start);
        cursor.closes = at < 0 && at + row.scale <= limit;
        if (cursor.closes) {
            crossings.headEnds.setWithValue(r, tile, (int) (at + row.scale));
            at += row.period;
        }
        int cut = firstCut;
        for (; at >= 0 && at + row.scale <= limit; at += row.period, cut++) {
            if (withTrends) {
                starts.setWithValue(cut, tile, (int) at);
                ends.setWithValue(cut, tile, (int) at + row.scale);
            } else {
                starts.set(cut, tile, (int) at);
                ends.set(cut, tile, (int) at + row.scale);
            }
        }
        cursor.inner = cut - firstCut;
        if (at >= 0 && at < samples) {
            crossings.tailStarts.setWithValue(r, tile, (int) at);
            crossings.renew(r);
        }
        return cut;
    }

    private void deliver(int r, long start, double ofSquares, int firstCut, Sink sink) {
        Cursor cursor = cursors[r];
        if (cursor.closes) {
            hand(r, crossings.open(), r, r + 1, cursor.owed + ofSquares, sink);
        } else if (cursor.next < start) {
            cursor.owed += ofSquares;
            return;
        }
        if (cursor.inner > 0) {
            hand(r, inner, firstCut, firstCut + cursor.inner, ofSquares, sink);
        }
        cursor.owed = ofSquares;
    }

    private void hand(int r, Pieces pieces, int from, int to, double ofSquares, Sink sink) {
        Cursor cursor = cursors[r];
        for (int piece = from; piece < to; piece++, cursor.next += cursor.row.period) {
            if (!(ofSquares + pieces.error(piece) <= Rounding.BUDGET * pieces.residual(piece))) {
                crossings.measure(cursor.next, cursor.next + cursor.row.scale, pieces, piece);
            }
        }
        sink.accept(r, cursor.number, pieces, from, to);
        cursor.number += to - from;
    }
}
