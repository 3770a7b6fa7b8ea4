package io.fluct.stats.internal.study;

import io.fluct.stats.Study;
import java.io.Serializable;

/** The tallies of one block of a {@link Study}, on their way from a {@link StudyWorker} to a {@link StudyTally}. */
public final class StudyBlock implements Serializable {
    private static final long serialVersionUID = 1;

    final long index;
    final int studyHash;

    /** One for each estimator; never changed. */
    final RowTally[] rows;

    StudyBlock(Design design, long index, RowTally[] rows) {
        this.index = index;
        this.studyHash = design.description().hashCode();
        this.rows = rows;
    }
}
