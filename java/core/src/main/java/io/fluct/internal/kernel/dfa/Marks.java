package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.PieceLoops.MARK_LANE;
import static io.fluct.internal.lanes.PieceLoops.MARK_SLOTS;
import static io.fluct.internal.lanes.PieceLoops.MARK_SQUARES;
import static io.fluct.internal.lanes.PieceLoops.MARK_TABLES;
import static io.fluct.internal.lanes.PieceLoops.MARK_VALUE;

import io.fluct.internal.data.Scratch;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.PieceLoops;

/** Numbered places in a tile with the tables' entries there, as {@link PieceLoops} cuts pieces between them. */
final class Marks {
    final double[] slots;

    /** The slots from one row to the next, or 0 if one row serves for all. */
    final int step;

    private Marks(double[] slots, int step) {
        this.slots = slots;
        this.step = step;
    }

    static Marks of(Scratch scratch, int count) {
        return new Marks(scratch.doubles(Lanes.rowsFor(count) * MARK_SLOTS * LANES), MARK_SLOTS);
    }

    /** One place for any number of pieces, which {@link #setEverywhere} marks. */
    static Marks shared(Scratch scratch) {
        return new Marks(scratch.doubles(MARK_SLOTS * LANES), 0);
    }

    private static int place(int mark) {
        return (mark & -LANES) * MARK_SLOTS + (mark & (LANES - 1));
    }

    /** Marks the place after so many samples, and returns Σz² over them. */
    double set(int mark, TileTable tile, int samples) {
        int at = place(mark);
        double[] marks = slots;
        if (samples == 0) {
            for (int slot = 0; slot < MARK_SLOTS * LANES; slot += LANES) {
                marks[at + slot] = 0;
            }
            marks[at + MARK_VALUE * LANES] = tile.valueBefore();
            return 0;
        }
        Tables tables = tile.tables();
        int entry = tile.index(samples - 1);
        double energy = tile.energyAt(entry);
        double a = tables.first[entry], b = tables.second[entry];
        marks[at] = samples;
        marks[at + (MARK_TABLES + 1) * LANES] = b;
        marks[at + MARK_TABLES * LANES] = a;
        marks[at + MARK_LANE * LANES] = entry & (LANES - 1);
        marks[at + MARK_SQUARES * LANES] = energy;
        if (tables.order > 1) {
            marks[at + (MARK_TABLES + 2) * LANES] = tables.third[entry];
            marks[at + (MARK_TABLES + 3) * LANES] = tables.order > 2 ? tables.fourth[entry] : 0;
        }
        return energy;
    }

    /** Also sets z, which a piece needs at an end where it is joined or where its trend is wanted. */
    void setWithValue(int mark, TileTable tile, int samples) {
        set(mark, tile, samples);
        if (samples > 0) {
            slots[place(mark) + MARK_VALUE * LANES] = tile.value(samples - 1);
        }
    }

    /** The same for all marks of a shared row. */
    void setEverywhere(TileTable tile, int samples) {
        setWithValue(0, tile, samples);
        double[] row = slots;
        for (int slot = 0; slot < MARK_SLOTS * LANES; slot += LANES) {
            double value = row[slot];
            for (int lane = 1; lane < LANES; lane++) {
                row[slot + lane] = value;
            }
        }
    }

    /** Puts the marks from a number on, or a few before it, at a shared place. */
    void fill(int first, Marks shared) {
        for (int at = (first & -LANES) * MARK_SLOTS; at < slots.length; at += MARK_SLOTS * LANES) {
            System.arraycopy(shared.slots, 0, slots, at, MARK_SLOTS * LANES);
        }
    }
}
