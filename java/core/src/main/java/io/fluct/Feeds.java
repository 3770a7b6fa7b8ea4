package io.fluct;

import io.fluct.internal.kernel.WindowKernel;
import io.fluct.internal.lanes.Backend;
import io.fluct.internal.live.StreamFeed;
import io.fluct.internal.live.StreamScale;
import io.fluct.internal.live.StreamScale.Values;
import java.util.Arrays;
import java.util.List;

/** Prepares a method for a stream, whose length is not known. */
final class Feeds {
    private Feeds() {}

    static int[] scales(Detrending method, Scales rule) {
        if (rule.equals(Scales.defaults())) {
            throw new IllegalArgumentException(
                    "default scales follow the length, which a stream does not have; name the scales");
        }
        int[] scales = rule.resolve(method, Plan.MAX_LENGTH);
        if (scales[scales.length - 1] > LiveAnalyzer.MAX_SCALE) {
            throw new IllegalArgumentException(
                    "a stream takes scales up to " + LiveAnalyzer.MAX_SCALE + ", not " + scales[scales.length - 1]);
        }
        return scales;
    }

    static StreamFeed stream(Detrending method, int[] scales, Kernel wanted) {
        if (wanted == Kernel.SPECTRAL) {
            throw new UnsupportedOperationException("the spectral kernel cannot run on a stream");
        }
        Backend backend = Planner.backend(wanted);
        boolean path = method.input() == Input.PATH;
        if (method instanceof Dma dma) {
            List<StreamScale> totals = Arrays.stream(scales)
                    .mapToObj(s -> new StreamScale(
                            s, 1, Values.SIGNED, path ? 0 : dma.filter(s).gain()))
                    .toList();
            return new StreamFeed(Planner.windows(dma, Plan.MAX_LENGTH, scales), totals, false, path, backend);
        }
        if (!(method instanceof Dfa dfa) || dfa.segments().equals(Segments.BOTH)) {
            throw new IllegalArgumentException(
                    "a stream takes DMA, or DFA with segments from its start; not " + method);
        }
        boolean roots = dfa.average() == Average.RMS;
        boolean needsMean = dfa.order() == 0 && !path;
        if (needsMean && roots) {
            throw new IllegalArgumentException(
                    "a stream cannot take the mean of RMS at order 0, which needs the final mean in every segment");
        }
        Values values = roots ? Values.SUMS_FOR_ROOTS : Values.SUMS_OF_SQUARES;
        List<StreamScale> totals = Arrays.stream(scales)
                .mapToObj(s -> new StreamScale(
                        s, dfa.segments().step(s), values, needsMean ? Math.sqrt((s * (double) s - 1) / 12) : 0))
                .toList();
        Dfa fitted = needsMean ? Detrending.dfa(1).withSegments(dfa.segments()) : dfa;
        WindowKernel kernel = Planner.windows(fitted, Plan.MAX_LENGTH, scales);
        return new StreamFeed(kernel, totals, roots, path, backend);
    }
}
