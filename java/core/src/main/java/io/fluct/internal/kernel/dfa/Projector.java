package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.linear.Basis.beta;

import io.fluct.internal.data.CompensatedSum;
import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.WindowFit;
import io.fluct.internal.kernel.WindowSink;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Loops;
import io.fluct.internal.lanes.SegmentLoops;
import io.fluct.internal.linear.Basis;
import java.util.Arrays;

/**
 * The safe DFA kernel: a two-pass fit to each segment, with lanes across segments. Short segments of low order use
 * precomputed weights on the increments; the others generate their weights as they go.
 */
final class Projector {
    static final int MAX_TABULATED_SCALE = 512;
    private static final int MAX_TABULATED_ORDER = 5;
    private static final int ROWS = 2 * MAX_TABULATED_SCALE;

    private final int order;
    private final int scale;
    private final int step;
    private final double[] weights;
    private final double[] offsets;

    /** For segments that begin {@code step} samples apart. */
    Projector(int order, int scale, int step) {
        this.order = order;
        this.scale = scale;
        this.step = step;
        weights = order <= MAX_TABULATED_ORDER && scale <= MAX_TABULATED_SCALE ? weights(order, scale) : new double[0];
        offsets = new double[order == 1 && weights.length > 0 ? (scale - 1) / 2 : 0];
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = k + (scale % 2 == 0 ? 1.5 : 1);
        }
    }

    /** The layout is that of {@link SegmentLoops#WEIGHTS}. */
    private static double[] weights(int order, int scale) {
        double n = scale;
        double b1 = beta(1, n);
        double b2 = beta(2, n);
        double edge = (n - 1) / 2;
        double[] weights = new double[SegmentLoops.WEIGHTS * scale];
        for (int j = 1; j < scale; j++) {
            double v = j - n / 2;
            double bridge = j * (n - j) / (n * b1);
            double linear = order < 1 ? 0 : bridge / 2;
            double square = order < 2 ? 0 : bridge * v / (3 * b2);
            double cube = order < 3 ? 0 : bridge * (v * v + (4 - n * n) / 20) / (4 * b2 * beta(3, n));
            int at = SegmentLoops.WEIGHTS * j;
            weights[at] = edge * (linear + cube * (edge * edge - b1 - b2)) - square * (edge * edge - b1) - (n - j) / n;
            weights[at + 1] = linear;
            weights[at + 2] = square;
            weights[at + 3] = cube;
            weights[at + SegmentLoops.STEPS] = -2 * v;
            weights[at + SegmentLoops.STEPS + 1] = b1 + b2 - 0.25 - 3 * v * v;
        }
        for (int degree = TileJob.MAX_ORDER + 1; degree <= order; degree++) {
            addDegree(weights, degree, new Basis(degree, scale).on(scale).values(0, scale)[degree]);
        }
        return weights;
    }

    /** An increment weighs the sum of an orthonormal polynomial from its sample on, which is less the sum before it. */
    private static void addDegree(double[] weights, int degree, double[] polynomial) {
        CompensatedSum before = new CompensatedSum();
        for (int j = 1; j < polynomial.length; j++) {
            before.add(polynomial[j - 1]);
            int at = SegmentLoops.WEIGHTS * j;
            weights[at] += before.value() * polynomial[0];
            weights[at + degree] = -before.value();
            weights[at + SegmentLoops.STEPS + degree - 2] = polynomial[j - 1] - polynomial[j];
        }
    }

    /** Gives the sink the residual sums of squares of {@code count} segments, the first at sample {@code start}. */
    void fit(Workspace space, long start, long firstWindow, long count, WindowSink sink) {
        for (long done = 0; done < count; ) {
            long from = start + done * step;
            long left = count - done;
            int each = 1;
            if (weights.length > 0) {
                each = (int) Math.min(Math.ceilDiv(left, LANES), (ROWS / 2 - 1) / step + 1);
                space.increments.interleave(from, (long) each * step, (each - 1) * step + scale, space.rows, 0);
                if (order != 1 || !fitOnce(space, each)) {
                    fitRows(space.increments.loops(), space.rows, each, space.residuals);
                }
            } else {
                fitLong(space, from, (int) Math.min(LANES, left));
            }
            for (int lane = 0; lane < LANES && done < count; lane++) {
                int held = (int) Math.min(each, count - done);
                sink.accept(space.residuals, lane, LANES, held, firstWindow + done);
                done += held;
            }
        }
    }

    /** Fits a segment in each of so many lanes, and again where one pass loses too many digits. */
    private void fitLong(Workspace space, long from, int lanes) {
        space.window.spans.fitRoughly(from, step, scale);
        boolean measured = false;
        for (int lane = 0; lane < lanes; lane++) {
            space.residuals[lane] = space.window.spans.residualOfOnePass(lane, scale);
            if (Double.isNaN(space.residuals[lane])) {
                if (!measured) {
                    space.window.measure(scale, 0);
                    measured = true;
                }
                space.residuals[lane] = space.window.residual(lane);
            }
        }
    }

    /** False if a residual has lost too many digits. */
    private boolean fitOnce(Workspace space, int segments) {
        Arrays.fill(space.shortfall, 0);
        space.increments
                .loops()
                .fitLinesOnce(space.rows, segments, step, scale, offsets, space.residuals, space.shortfall);
        return Lanes.total(space.shortfall, 0) == 0;
    }

    /** Fits the first segments of rows that are already interleaved; false if the scale has no precomputed weights. */
    boolean fitRows(Loops loops, double[] rows, int segments, double[] residuals) {
        if (weights.length == 0) {
            return false;
        }
        switch (order) {
            case 0, 1 -> loops.fitLines(rows, segments, step, scale, weights, order, residuals);
            case 2, 3 -> loops.fitCubics(rows, segments, step, scale, weights, residuals);
            default -> loops.fitQuintics(rows, segments, step, scale, weights, residuals);
        }
        return true;
    }

    /** One thread's buffers, for all scales. */
    static final class Workspace {
        private final Increments increments;
        private final WindowFit window;
        private final double[] rows;
        private final double[] residuals;
        private final double[] shortfall = new double[LANES];

        Workspace(Increments increments, int order) {
            this.increments = increments;
            window = new WindowFit(increments, order, order);
            rows = increments.scratch().doubles((ROWS + LANES) * LANES);
            residuals = increments.scratch().doubles(ROWS / 2 * LANES);
        }
    }
}
