package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.Machine.mulAdd;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.SumTally;
import io.fluct.internal.kernel.Turns;
import io.fluct.internal.linear.Joints;
import io.fluct.internal.run.Job;
import java.util.List;

/**
 * What continuous DFA adds to the F²(s) of DFA: the price of closing the jumps between the trends. The tridiagonal
 * system is eliminated as the jumps arrive, so nothing is stored. Long scales share one pass, and the others take {@link Turns}.
 */
public final class JumpJob implements Job<SumTally> {
    private final long length;
    private final List<Joints> joints;
    private final List<TrendEnds> separate;
    private final double[] covered;

    /** The joints have one order and rising scales. */
    public JumpJob(long length, List<Joints> joints) {
        this.length = length;
        this.joints = List.copyOf(joints);
        separate = joints.stream()
                .filter(each -> each.order > TileJob.MAX_ORDER || each.scale < LongSegments.LEAST_WORTHWHILE_SCALE)
                .map(TrendEnds::new)
                .toList();
        covered = joints.stream()
                .mapToDouble(each -> (double) (length - length % each.scale))
                .toArray();
    }

    @Override
    public long tasks() {
        return Turns.tasks(separate.size()) + (separate.size() < joints.size() ? 1L : 0L);
    }

    @Override
    public SumTally newTally() {
        return new SumTally(covered, true);
    }

    @Override
    public Worker<SumTally> newWorker(Increments increments) {
        return new JumpWorker(increments);
    }

    @Override
    public String describe() {
        return "a tridiagonal solve on the jumps";
    }

    private static final class Price implements TrendEnds.Sink {
        private final Joints joints;
        private boolean begun;
        private double left;
        private double carried;
        private double ratio;
        private double inversePivot;
        private boolean settled;
        private double total;

        Price(Joints joints) {
            this.joints = joints;
        }

        void reset() {
            begun = false;
            settled = false;
            carried = 0;
            inversePivot = 0;
            total = 0;
        }

        @Override
        public void accept(double[] ends, int lane, int count) {
            double last = left, rest = carried, sum = total;
            for (int at = lane; at < 2 * count * LANES; at += 2 * LANES) {
                if (begun) {
                    // The pivots converge within a few dozen steps, which ends the divisions.
                    if (!settled) {
                        ratio = joints.beside * inversePivot;
                        double next = 1 / (joints.diagonal - ratio * joints.beside);
                        settled = next == inversePivot;
                        inversePivot = next;
                    }
                    rest = mulAdd(-ratio, rest, last - ends[at]);
                    sum += rest * rest * inversePivot;
                }
                begun = true;
                last = ends[at + LANES];
            }
            left = last;
            carried = rest;
            total = sum;
        }
    }

    private final class JumpWorker implements Worker<SumTally>, LongSegments.Sink {
        private final TrendEnds.Workspace space;
        private final Price[] prices = joints.stream().map(Price::new).toArray(Price[]::new);
        private final LongSegments together;
        private final double[] ends = new double[2 * LongSegments.MOST_AT_ONCE * LANES];

        JumpWorker(Increments increments) {
            int order = joints.getFirst().order;
            space = new TrendEnds.Workspace(increments, order);
            together = new LongSegments(
                    increments,
                    Math.min(order, TileJob.MAX_ORDER),
                    joints.stream()
                            .skip(separate.size())
                            .map(each -> new LongSegments.Row(each.scale, each.scale, 0, length - length % each.scale))
                            .toList(),
                    true);
        }

        @Override
        public void run(long task, SumTally tally) {
            int first = (int) Math.min(task * Turns.SCALES, separate.size());
            int end = first < separate.size() ? Math.min(first + Turns.SCALES, separate.size()) : prices.length;
            for (int i = first; i < end; i++) {
                prices[i].reset();
            }
            if (first < separate.size()) {
                readInTurns(first, end);
            } else {
                together.sweep(this);
            }
            tally.reset(first, end);
            for (int i = first; i < end; i++) {
                tally.set(i, prices[i].total);
            }
        }

        private void readInTurns(int first, int end) {
            long turns = Turns.count(length, length / joints.get(end - 1).scale);
            for (long turn = 0; turn < turns; turn++) {
                for (int i = first; i < end; i++) {
                    long segments = length / joints.get(i).scale;
                    separate.get(i)
                            .read(
                                    space,
                                    Turns.first(turn, turns, segments),
                                    Turns.first(turn + 1, turns, segments),
                                    prices[i]);
                }
            }
        }

        @Override
        public void accept(int row, long first, Pieces pieces, int from, int to) {
            Price price = prices[separate.size() + row];
            for (int piece = from, at = 0; piece < to; piece++, at += 2 * LANES) {
                ends[at] = pieces.trendFromStart(piece, price.joints.head);
                ends[at + LANES] = pieces.trendFromEnd(piece, price.joints.head);
            }
            price.accept(ends, 0, to - from);
        }
    }
}
