package io.fluct.internal.kernel.dfa;

import io.fluct.internal.data.Increments;
import io.fluct.internal.kernel.PlacedWindows;
import io.fluct.internal.kernel.SlidingFit;
import io.fluct.internal.kernel.WindowSink;
import io.fluct.internal.linear.Placement;
import java.util.ArrayList;
import java.util.List;

/** The residual sum of squares of each DFA segment, at any order and placement. */
public final class DfaWindows extends PlacedWindows {
    // Up to here, fitting each sliding window afresh is the faster way.
    private static final int MAX_REFITTED_SCALE = 12;

    // Overlapping segments are read as this many layers of separate ones, at most.
    private static final int MOST_LAYERS = 16;

    private final int order;
    private final List<Projector> projectors;

    public DfaWindows(int order, List<Placement> placements) {
        super(placements);
        this.order = order;
        projectors = placements.stream()
                .map(place -> new Projector(order, place.scale(), place.step()))
                .toList();
    }

    @Override
    public boolean signed() {
        return false;
    }

    @Override
    public int separateScales() {
        int separate = placements.size();
        while (order <= TileJob.MAX_ORDER && separate > 0 && isLong(placements.get(separate - 1))) {
            separate--;
        }
        return separate;
    }

    private static boolean isLong(Placement place) {
        return place.scale() <= (long) MOST_LAYERS * place.step()
                && place.scale() >= LongSegments.LEAST_WORTHWHILE_SCALE;
    }

    private static boolean updates(Placement place) {
        return place.step() == 1 && place.scale() > MAX_REFITTED_SCALE;
    }

    @Override
    public Reader newReader(Increments increments, boolean each) {
        Projector.Workspace space = new Projector.Workspace(increments, order);
        SlidingFit sliding = new SlidingFit(increments, order, order);
        LongReader others = new LongReader(increments, placements.subList(separateScales(), placements.size()));
        return new Reader() {
            @Override
            public void read(int index, long firstWindow, long count, WindowSink sink) {
                Placement place = placements.get(index);
                if (updates(place)) {
                    sliding.slide(place.scale(), SlidingFit.WHOLE_WINDOW, firstWindow, count, each, sink);
                    return;
                }
                for (long window = firstWindow, end = firstWindow + count; window < end; ) {
                    long even = place.evenlySpaced(window, end);
                    projectors.get(index).fit(space, place.start(window), window, even, sink);
                    window += even;
                }
            }

            @Override
            public void readOthers(List<? extends WindowSink> sinks) {
                others.read(sinks);
            }
        };
    }

    @Override
    public String describe() {
        return placements.stream().anyMatch(DfaWindows::updates)
                ? "sliding orthonormal coefficients, with projector weights for short windows"
                : "projector weights"
                        + (separateScales() < placements.size() ? ", with long segments joined from tiles" : "");
    }

    private final class LongReader implements LongSegments.Sink {
        /** A row's segments are the windows {@code first}, {@code first + layers}, ... of a sink. */
        private record Target(int sink, long first, int layers) {}

        private final List<Target> targets = new ArrayList<>();
        private final LongSegments segments;
        private final double[] values;
        private List<? extends WindowSink> sinks = List.of();

        LongReader(Increments increments, List<Placement> places) {
            List<LongSegments.Row> rows = new ArrayList<>();
            for (int i = 0; i < places.size(); i++) {
                Placement place = places.get(i);
                int layers = Math.ceilDiv(place.scale(), place.step());
                for (long grid = 0; grid < place.windows(); grid += place.each()) {
                    long end = place.start(grid + place.each() - 1) + place.scale();
                    for (long first = grid; first < grid + Math.min(layers, place.each()); first++) {
                        rows.add(new LongSegments.Row(
                                place.scale(), (long) layers * place.step(), place.start(first), end));
                        targets.add(new Target(i, first, layers));
                    }
                }
            }
            segments = new LongSegments(increments, Math.clamp(order, 1, TileJob.MAX_ORDER), rows, false);
            values = increments.scratch().doubles(LongSegments.MOST_AT_ONCE);
        }

        void read(List<? extends WindowSink> receivers) {
            sinks = receivers;
            segments.sweep(this);
        }

        @Override
        public void accept(int row, long first, Pieces pieces, int from, int to) {
            Target target = targets.get(row);
            for (int piece = from; piece < to; piece++) {
                values[piece - from] = pieces.residual(piece) + (order == 0 ? pieces.squaresOfSlope(piece) : 0);
            }
            // A sink takes neighbouring windows at once, and those of a layer are none.
            int atOnce = target.layers == 1 ? to - from : 1;
            for (int i = 0; i < to - from; i += atOnce) {
                sinks.get(target.sink).accept(values, i, 1, atOnce, target.first + (first + i) * target.layers);
            }
        }
    }
}
