package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.Spans;
import io.fluct.internal.linear.Joints;

/** The free DFA trend of each segment of one scale at its two {@link Joints}, in the order of the series. */
public final class TrendEnds {
    private static final int ROWS = 512;

    /** Receives the segments one after another. */
    interface Sink {
        /**
         * Takes the next segments from a lane, two rows for each: the trend at the head, and that at the tail. The two
         * trends at a joint are measured from the profile at the same sample.
         */
        void accept(double[] ends, int lane, int count);
    }

    private final Joints joints;
    private final double[] weights;

    TrendEnds(Joints joints) {
        this.joints = joints;
        weights = joints.scale < LongSegments.LEAST_WORTHWHILE_SCALE ? weights(joints) : new double[0];
    }

    /** The jumps as {@link Joints#solve} takes them, in the signal's scaled unit. */
    public static double[] jumps(Increments increments, Joints joints, int segments) {
        double[] jumps = new double[segments + 1];
        new TrendEnds(joints).read(new Workspace(increments, joints.order), 0, segments, new Sink() {
            private int next;

            @Override
            public void accept(double[] ends, int lane, int count) {
                for (int at = lane; at < 2 * count * LANES; at += 2 * LANES) {
                    jumps[next] += ends[at];
                    jumps[++next] = -ends[at + LANES];
                }
            }
        });
        return jumps;
    }

    /** In pairs for the increments 0 to scale: the share of each in entering and in leaving. */
    private static double[] weights(Joints joints) {
        double[] toHead = joints.trendWeights(false);
        double[] toTail = joints.trendWeights(true);
        double[] weights = new double[2 * joints.scale + 2];
        for (int j = joints.scale - 1; j > 0; j--) {
            weights[2 * j] = weights[2 * j + 2] + toHead[j];
        }
        for (int j = 1; j < joints.scale; j++) {
            weights[2 * j + 1] = weights[2 * j - 1] - toTail[j - 1];
        }
        weights[2 * joints.scale + 1] = -1;
        return weights;
    }

    /** Reads the segments from {@code first} to before {@code end}. */
    void read(Workspace space, long first, long end, Sink sink) {
        int scale = joints.scale;
        for (long done = first; done < end; ) {
            int each = 1;
            if (weights.length > 0) {
                each = (int) Math.min(Math.ceilDiv(end - done, LANES), ROWS / scale);
                space.increments.interleave(done * scale, (long) each * scale, each * scale + 1, space.rows, 0);
                space.increments.loops().extendTrends(space.rows, each, scale, weights, joints.head, space.ends);
            } else {
                space.spans.fit(done * scale, scale, scale);
                space.spans.extendTrends(joints.head, scale, space.ends);
            }
            for (int lane = 0; lane < LANES; lane++) {
                int count = (int) Math.min(each, end - done);
                sink.accept(space.ends, lane, count);
                done += count;
            }
        }
    }

    /** One thread's buffers, for all scales. */
    static final class Workspace {
        private final Increments increments;
        private final Spans spans;
        private final double[] rows;
        private final double[] ends;

        Workspace(Increments increments, int order) {
            this.increments = increments;
            spans = new Spans(increments, order);
            rows = new double[(ROWS + LANES) * LANES];
            ends = new double[ROWS * LANES];
        }
    }
}
