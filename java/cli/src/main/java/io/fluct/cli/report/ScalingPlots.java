package io.fluct.cli.report;

import io.fluct.Analysis;
import io.fluct.Fit;
import io.fluct.cli.output.Calibrated;
import io.fluct.cli.output.Moments;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.cli.output.Outcome.Values;
import io.fluct.cli.plot.Axis;
import io.fluct.cli.plot.Plot;
import io.fluct.cli.plot.Trace;
import io.fluct.stats.ExpectedBand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plots of one analysis over its scales and moments. */
public final class ScalingPlots {
    private static final Axis SCALE = Axis.log("scale s");
    private static final int MOST_MOMENTS = 7;

    // Places in the palette.
    private static final int ORANGE = 4;
    private static final int PALE_BLUE = 5;

    private ScalingPlots() {}

    /** Returns F(s) with its fits and band; then ρ(s) or the multifractal plots, where the analysis has them. */
    public static List<Plot> of(Analysed result, @Nullable ExpectedBand band) {
        double[] scales = doubles(result.analysis().scales());
        List<Trace> traces = new ArrayList<>();
        Calibrated calibrated = result.extras().calibrated();
        if (band != null && calibrated != null && calibrated.fit() != null) {
            String name = "95% band, α = " + rounded(calibrated.fit().alpha());
            traces.add(Trace.band(name, PALE_BLUE, doubles(band.scales()), band.low(), band.high()));
        }
        traces.add(Trace.points("F(s)", 0, scales, result.analysis().fluctuation()));
        traces.addAll(fits(result.slopes()));
        List<Plot> plots = new ArrayList<>();
        for (Values values : result.extras().perScale()) {
            switch (values.name()) {
                case "fluctuationX" -> traces.add(Trace.line("first alone", PALE_BLUE, scales, values.numbers()));
                case "fluctuationY" -> traces.add(Trace.line("second alone", ORANGE, scales, values.numbers()));
                case "rho" -> plots.add(correlation(scales, values.numbers()));
                default -> {}
            }
        }
        String title =
                Titles.of(result.origin().label()) + (result.slopes().getFirst().fit() == null ? ": no slope" : "");
        plots.addFirst(new Plot(title, SCALE, fluctuationAxis("F(s)", result.analysis()), traces));
        Moments moments = result.extras().moments();
        if (moments != null) {
            plots.addAll(multifractal(moments, result.analysis()));
        }
        return plots;
    }

    /** A constant series has only zeros, which a logarithmic axis cannot show. */
    private static Axis fluctuationAxis(String label, Analysis analysis) {
        return new Axis(label, Arrays.stream(analysis.fluctuation()).anyMatch(value -> value > 0));
    }

    private static List<Trace> fits(List<Slope> slopes) {
        List<Trace> lines = new ArrayList<>();
        for (Slope slope : slopes) {
            Fit fit = slope.fit();
            if (fit != null) {
                double[] ends = {fit.from(), fit.to()};
                double[] line = Arrays.stream(ends)
                        .map(scale -> Math.pow(10, fit.intercept() + fit.alpha() * Math.log10(scale)))
                        .toArray();
                lines.add(Trace.line("slope " + rounded(fit.alpha()), 1 + lines.size(), ends, line));
            }
        }
        return lines;
    }

    private static Plot correlation(double[] scales, double[] rho) {
        List<Trace> traces = List.of(Trace.level("", scales, 0), Trace.curve("", 0, scales, rho));
        return new Plot("Cross-correlation", SCALE, Axis.linear("ρ(s)"), traces);
    }

    private static List<Plot> multifractal(Moments moments, Analysis analysis) {
        double[] given = moments.q();
        int[] rising = IntStream.range(0, given.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> given[k]))
                .mapToInt(k -> k)
                .toArray();
        List<Trace> curves = new ArrayList<>();
        int shown = Math.min(MOST_MOMENTS, rising.length);
        for (int i = 0; i < shown; i++) {
            int k = rising[(int) Math.round(i * (rising.length - 1.0) / Math.max(1, shown - 1))];
            curves.add(Trace.curve("q = " + (float) given[k], i, doubles(analysis.scales()), moments.fluctuation(k)));
        }
        Trace h = Trace.curve("", 0, pick(given, rising), pick(moments.exponent("h"), rising));
        // The spectrum can fold back, and a line through it would hide that.
        Trace spectrum = Trace.points("", 0, moments.exponent("alpha"), moments.exponent("f"));
        return List.of(
                new Plot("Moments", SCALE, fluctuationAxis("Fq(s)", analysis), curves),
                new Plot("Generalised exponent", Axis.linear("moment q"), Axis.linear("h(q)"), List.of(h)),
                new Plot("Multifractal spectrum", Axis.linear("α"), Axis.linear("f(α)"), List.of(spectrum)));
    }

    /** Returns the slope from each scale to the next, drawn midway between them, beside the fitted ones. */
    static Plot localSlopes(Analysed result) {
        List<Fit> local = result.analysis().localSlopes();
        double[] middles = local.stream()
                .mapToDouble(fit -> Math.sqrt((double) fit.from() * fit.to()))
                .toArray();
        List<Trace> traces = new ArrayList<>();
        traces.add(Trace.curve(
                "local slope",
                0,
                middles,
                local.stream().mapToDouble(Fit::alpha).toArray()));
        for (Slope slope : result.slopes()) {
            Fit fit = slope.fit();
            if (fit != null) {
                double[] ends = {fit.from(), fit.to()};
                double[] level = {fit.alpha(), fit.alpha()};
                traces.add(Trace.dashed("slope " + rounded(fit.alpha()), traces.size(), ends, level));
            }
        }
        return new Plot("Local slopes", SCALE, Axis.linear("slope"), traces);
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(k -> values[k]).toArray();
    }

    private static double[] doubles(int[] values) {
        return Arrays.stream(values).asDoubleStream().toArray();
    }

    private static String rounded(double exponent) {
        return String.format(Locale.ROOT, "%.3f", exponent);
    }
}
