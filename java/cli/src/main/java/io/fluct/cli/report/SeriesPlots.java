package io.fluct.cli.report;

import io.fluct.Analysis;
import io.fluct.Detrending;
import io.fluct.Dfa;
import io.fluct.Fluct;
import io.fluct.Framed;
import io.fluct.Segments;
import io.fluct.Series;
import io.fluct.cli.output.Outcome.Detail;
import io.fluct.cli.plot.Axis;
import io.fluct.cli.plot.Envelope;
import io.fluct.cli.plot.Plot;
import io.fluct.cli.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plots of the samples themselves. Their size does not grow with the series. */
final class SeriesPlots {
    private static final Axis SAMPLE = Axis.linear("sample");
    private static final int WINDOWS_SHOWN = 8;

    /** A longer series has its trend drawn from this many samples at its start, since it may exceed the heap. */
    private static final int LONGEST_PROFILE = 1 << 18;

    private SeriesPlots() {}

    static Plot samples(String title, Series series) {
        Envelope envelope = new Envelope(1);
        for (long i = 0; i < series.length(); i++) {
            envelope.add((double) i, series.get(i));
        }
        return new Plot(title, SAMPLE, Axis.linear("value"), List.of(envelope.trace("", 0)));
    }

    /**
     * Returns the first windows of the profile with their trend: the one asked for, or else one at a middle scale.
     *
     * @throws IllegalArgumentException with the reason, if the method gives a sample no single trend
     */
    static Plot trend(Series series, Analysis analysis, @Nullable Detail asked) {
        Detail parts = asked != null && asked.columns().size() > 1 ? asked : atMiddleScale(series, analysis);
        List<Trace> traces = new ArrayList<>();
        for (var column : parts.columns().subList(0, 2)) {
            Envelope envelope = new Envelope(1);
            for (int i = 0; i < Math.min(column.numbers().length, (long) WINDOWS_SHOWN * parts.scale()); i++) {
                envelope.add((double) parts.start() + i, column.numbers()[i]);
            }
            traces.add(envelope.trace(column.name(), traces.size()));
        }
        return new Plot("Trend at scale " + parts.scale(), SAMPLE, Axis.linear("profile"), traces);
    }

    private static Detail atMiddleScale(Series series, Analysis analysis) {
        int[] scales = Arrays.stream(analysis.scales())
                .filter(scale -> scale <= LONGEST_PROFILE / WINDOWS_SHOWN)
                .toArray();
        if (scales.length == 0) {
            throw new IllegalArgumentException("the scales are all large; choose one with --trend");
        }
        int scale = scales[scales.length / 2];
        double[] start = new double[(int) Math.min(series.length(), LONGEST_PROFILE)];
        Arrays.setAll(start, series::get);
        return Detail.ofTrend(scale, Fluct.decompose(Series.of(start), sideBySide(analysis.method()), scale));
    }

    /** Overlapping segments have several trends at a sample, so those that lie side by side stand for them. */
    private static Detrending sideBySide(Detrending method) {
        return switch (method) {
            case Framed framed -> sideBySide(framed.method());
            case Dfa dfa -> dfa.withSegments(Segments.FORWARD);
            default -> method;
        };
    }
}
