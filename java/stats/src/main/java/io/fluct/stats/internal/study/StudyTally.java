package io.fluct.stats.internal.study;

import io.fluct.stats.Estimator;
import io.fluct.stats.RandomProcess;
import io.fluct.stats.Study;
import io.fluct.stats.StudyRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Folds the blocks of a {@link Study}, in order and in constant memory. Use it on one thread at a time. */
public final class StudyTally {
    private final Design design;
    private final long blocks;
    final RowTally[] rows;
    long next;

    public StudyTally(Design design) {
        this.design = design;
        blocks = design.blocks();
        rows = new RowTally[design.rows()];
        Arrays.setAll(rows, _ -> new RowTally());
    }

    /** Returns the index of the block that is due, which is {@link Design#blocks} once all are in. */
    public long next() {
        return next;
    }

    /**
     * Takes in a block.
     *
     * @throws IllegalArgumentException if it is not the one that is due, or is from another study
     */
    public void add(StudyBlock block) {
        if (block.studyHash != design.description().hashCode()) {
            throw new IllegalArgumentException("the block is from another study");
        }
        if (block.index != next) {
            throw new IllegalArgumentException("block " + next + " is due, not block " + block.index);
        }
        int firstRow = design.locate(next).firstRow();
        for (int i = 0; i < block.rows.length; i++) {
            rows[firstRow + i].add(block.rows[i]);
        }
        next++;
    }

    /**
     * Returns a row for each process, within that for each length, and within that for each estimator.
     *
     * @throws IllegalStateException if blocks are missing
     */
    public List<StudyRow> rows() {
        if (!complete()) {
            throw new IllegalStateException("only " + next + " of " + blocks + " blocks are in");
        }
        List<StudyRow> result = new ArrayList<>();
        for (RandomProcess process : design.processes()) {
            for (int length : design.lengths()) {
                for (Estimator estimator : design.estimators()) {
                    result.add(Access.get().row(process, estimator.name(), length, rows[result.size()]));
                }
            }
        }
        return List.copyOf(result);
    }

    public boolean complete() {
        return next == blocks;
    }

    /** The share of all samples that is in. */
    double fractionDone() {
        return complete() ? 1 : design.locate(next).fractionBefore();
    }
}
