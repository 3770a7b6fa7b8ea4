package io.fluct.internal.lanes;

/**
 * The loops that slide any weights along consecutive samples; see {@link Backend} for the layout. Consecutive samples
 * fill a row, so lane l holds every width-th sample from l on, and transforms run down the rows.
 */
public interface CorrelationOps {
    /** Σ weights[k]·values[from + k]. */
    double dot(double[] values, int from, double[] weights);

    /** target[i] = Σ weights[k]·values[i + k]; rounds {@code count} up to a multiple of four rows. */
    void correlate(double[] values, int count, double[] weights, double[] target);

    /**
     * One level of the transform, on the blocks of 2·half values from {@code from} to {@code to}. The halves u and v of
     * block k of the array become u + w·v and u - w·v, where w is root k.
     */
    void split(Complexes data, int from, int to, int half, Complexes roots);

    /** Undoes {@link #split}, but for a factor of 2. */
    void merge(Complexes data, int from, int to, int half, Complexes roots);

    /**
     * For each value i from {@code from} to {@code to}, in lane l of a row that begins at r, data[i] becomes the sum over
     * the lanes b of wide[2·(r - from) + l + b]·conj(spectrum[r + b]).
     */
    void multiply(Complexes wide, Complexes spectrum, int from, int to, Complexes data);

    /** Row j of {@code earlier} moves towards that of {@code later} by the share (firstRow + j)·step. */
    void blend(double[] earlier, double[] later, int rows, int firstRow, double step);
}
