package io.fluct.internal.lanes;

import org.jspecify.annotations.Nullable;

/**
 * One implementation of all inner loops. They work on <em>rows</em>: row j of a buffer is the {@code width} doubles
 * from {@code j * width}, one for each lane. A <em>slot</em> of a state array is laid out like a row. Nothing here
 * checks its arguments.
 */
public record Backend(
        int width,
        ColumnOps columns,
        FitOps fits,
        FilterOps filters,
        CorrelationOps correlations,
        @Nullable AlignedOps aligned) {
    /** Plain Java with one lane. */
    public static final Backend SCALAR =
            new Backend(1, new ScalarColumns(), new ScalarFits(), new ScalarFilters(), new ScalarCorrelations(), null);

    /** The widest vectors in use; buffers that are padded by this many rows suit every back end. */
    public static final int MAX_WIDTH = 8;
}
