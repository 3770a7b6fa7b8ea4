package io.fluct.cli;

import io.fluct.Cdfa;
import io.fluct.Combination;
import io.fluct.Detrending;
import io.fluct.Fluct;
import io.fluct.Framed;
import io.fluct.Series;
import io.fluct.cli.output.Outcome.Detail;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is shown beside F(s) and the fits. */
final class DetailOptions {
    @Option(names = "--local-slopes", description = "Also show the slope from each scale to the next.")
    boolean localSlopes;

    @Option(
            names = "--per-segment",
            paramLabel = "SCALE",
            description = "Also show the variance of each segment at this scale.")
    @Nullable
    Integer segmentScale;

    @Option(
            names = "--trend",
            paramLabel = "SCALE",
            description =
                    "Also show the profile, trend and residual at this scale (methods that give each sample one trend).")
    @Nullable
    Integer trendScale;

    @Option(names = "--crossover", description = "Also show the best split of the scales into two slopes.")
    boolean crossover;

    @Option(names = "--no-calibrate", description = "Leave out the calibrated alpha, its interval and its model test.")
    boolean noCalibrate;

    @Option(
            names = "--q",
            paramLabel = "MOMENTS",
            description = "Multifractal analysis at these moments: a list (--q=-5,0,5), a range in steps of 1"
                    + " (--q=-5..5), or a number of evenly spaced ones (--q=-5..5/21).")
    @Nullable
    String moments;

    /** Refuses what cannot be shown together, or not for this method. */
    void check(Detrending method) {
        if (Stream.of(moments, segmentScale, trendScale)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new IllegalArgumentException("--q, --per-segment and --trend exclude each other. Give one of them.");
        }
        if (method instanceof Framed && (moments != null || segmentScale != null || trendScale != null)) {
            throw new IllegalArgumentException(
                    "--q, --per-segment and --trend take the series in one piece. Leave out --frame.");
        }
        if (moments != null && (method instanceof Cdfa || method instanceof Combination)) {
            throw new IllegalArgumentException("--q does not apply to cdfa or combinations. Use dfa or dma.");
        }
    }

    /** Tells whether more is asked for than single numbers. */
    boolean addsRows() {
        return localSlopes || segmentScale != null || trendScale != null || moments != null;
    }

    /** Returns the moments in the order given; none if no multifractal analysis is wanted. */
    double[] q() {
        return moments == null ? new double[0] : MomentList.parse(moments);
    }

    @Nullable
    Detail detail(Series series, Detrending method) {
        if (segmentScale != null) {
            return Detail.ofSegments(segmentScale, Fluct.segmentVariances(series, method, segmentScale));
        }
        return trendScale == null ? null : Detail.ofTrend(trendScale, Fluct.decompose(series, method, trendScale));
    }
}
