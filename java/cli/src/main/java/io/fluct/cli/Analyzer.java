package io.fluct.cli;

import io.fluct.Analysis;
import io.fluct.CrossAnalysis;
import io.fluct.Detrending;
import io.fluct.Kernel;
import io.fluct.MultifractalAnalysis;
import io.fluct.Parallelism;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Series;
import io.fluct.SeriesException;
import io.fluct.cli.ScaleOptions.Range;
import io.fluct.cli.input.Column;
import io.fluct.cli.output.Extras;
import io.fluct.cli.output.Format;
import io.fluct.cli.output.Moments;
import io.fluct.cli.output.Outcome;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Origin;
import io.fluct.cli.output.Outcome.Slope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Analyses one series after another with the same settings. Series of one length share a plan. */
final class Analyzer {
    private final Detrending method;
    private final Scales scales;
    private final List<Range> fitRanges;
    private final KernelOptions kernel;
    private final Parallelism parallelism;
    private final DetailOptions details;
    private final double[] q;
    private @Nullable Plan lastPlan;

    /** Checks the options, so that wrong usage shows before any file is read. */
    Analyzer(MethodOptions method, ScaleOptions scales, KernelOptions kernel, DetailOptions details)
            throws IOException {
        this.method = method.detrending();
        details.validate(this.method);
        this.q = details.moments.q();
        this.scales = scales.scales();
        this.fitRanges = scales.fitRanges();
        this.kernel = kernel;
        this.parallelism = kernel.parallelism();
        this.details = details;
        details.pictures.check();
    }

    /** Data that cannot be analysed give a failed outcome; wrong usage throws. */
    Outcome analyze(String source, Column column, DoubleConsumer progress) {
        Origin origin = new Origin(source, column.name());
        try {
            return switch (column) {
                case Column.Read read -> analyze(new Origin(source, column.name(), read.facts()), read, progress);
                case Column.Unreadable unreadable -> new Outcome.Failed(origin, unreadable.reason());
            };
        } catch (SeriesException e) {
            return new Outcome.Failed(origin, Main.message(e));
        }
    }

    private Analysed analyze(Origin origin, Column.Read column, DoubleConsumer progress) {
        Series series = column.series();
        Plan plan = plan(series.length());
        Analysis analysis = plan.analyze(series, parallelism.withProgress(progress));
        List<String> warnings = new ArrayList<>(column.warnings());
        warnings.addAll(analysis.warnings());
        List<Slope> slopes = slopes(analysis, warnings);
        Moments moments = null;
        if (q.length > 0) {
            double[] rising = Arrays.stream(q).sorted().distinct().toArray();
            moments = new Moments(
                    q, MultifractalAnalysis.of(plan, series, rising, parallelism), slopes.getFirst(), warnings);
        }
        Extras extras = new Extras(
                List.of(),
                details.crossover ? Extras.crossover(analysis, warnings) : List.of(),
                moments,
                details.calibrator.calibrate(analysis, slopes.getFirst(), warnings));
        Analysed result = new Analysed(
                origin, analysis, algorithm(plan, analysis), slopes, warnings, details.detail(series, method), extras);
        return details.pictures.add(result, List.of(series), details.calibrator);
    }

    /** As {@link #analyze}, for the cross-correlation of two columns. */
    Outcome cross(String source, Column first, Column second, DoubleConsumer progress) {
        Origin origin = new Origin(source, first.name() == null ? null : first.name() + "," + second.name());
        List<String> warnings = new ArrayList<>();
        List<Series> pair = new ArrayList<>();
        for (Column column : List.of(first, second)) {
            switch (column) {
                case Column.Read read -> {
                    pair.add(read.series());
                    warnings.addAll(read.warnings());
                }
                case Column.Unreadable unreadable -> {
                    return new Outcome.Failed(new Origin(source, column.name()), unreadable.reason());
                }
            }
        }
        try {
            Plan plan = plan(pair.getFirst().length());
            CrossAnalysis cross =
                    CrossAnalysis.of(plan, pair.getFirst(), pair.getLast(), parallelism.withProgress(progress));
            warnings.addAll(cross.warnings());
            List<Slope> slopes = slopes(cross.amplitude(), warnings);
            Analysed result = new Analysed(
                    origin,
                    cross.amplitude(),
                    algorithm(plan, cross.amplitude()),
                    slopes,
                    warnings.stream().distinct().toList(),
                    null,
                    Extras.ofCross(cross, slopes.getFirst()));
            return details.pictures.add(result, pair, details.calibrator);
        } catch (SeriesException e) {
            return new Outcome.Failed(origin, Main.message(e));
        }
    }

    private Plan plan(long length) {
        Plan plan = lastPlan;
        if (plan == null || plan.length() != length) {
            plan = method.plan(length, scales, isShort(length) ? Kernel.SCALAR : kernel.kernel, kernel.fft);
            lastPlan = plan;
        }
        return plan;
    }

    private boolean isShort(long length) {
        boolean plainDfa1 = q.length == 0 && method.equals(Detrending.dfa(1).withInput(method.input()));
        return kernel.isTooShortForSimd(length, scales.resolve(method, length).length, plainDfa1);
    }

    private String algorithm(Plan plan, Analysis analysis) {
        String algorithm = plan.explain() + (isShort(plan.length()) ? "; too short for SIMD to repay its warm-up" : "");
        int handedBack = analysis.handedBack().length;
        if (handedBack > 0) {
            algorithm += "; " + handedBack + " of " + analysis.scales().length
                    + " scales handed back to the time-domain kernel to keep their digits";
        }
        return algorithm;
    }

    private List<Slope> slopes(Analysis analysis, List<String> warnings) {
        if (fitRanges.isEmpty()) {
            // Where there is no slope, the analysis has the reason among its warnings.
            int[] all = analysis.scales();
            return List.of(new Slope(all[0], all[all.length - 1], analysis.hasAlpha() ? analysis.fit() : null));
        }
        List<Slope> slopes = new ArrayList<>();
        for (Range range : fitRanges) {
            try {
                slopes.add(new Slope(range.from(), range.to(), analysis.fit(range.from(), range.to())));
            } catch (SeriesException e) {
                slopes.add(new Slope(range.from(), range.to(), null));
                warnings.add("--fit " + range.from() + ".." + range.to() + ": " + Main.message(e));
            }
        }
        return slopes;
    }

    /** Prints the outcomes, then their warnings and errors, and returns the exit code. */
    int report(List<Outcome> outcomes, Format format, Terminal terminal) throws IOException {
        return report(outcomes, new BriefOptions(), format, terminal);
    }

    int report(List<Outcome> outcomes, BriefOptions brief, Format format, Terminal terminal) throws IOException {
        boolean anyFailed = outcomes.stream().anyMatch(Outcome.Failed.class::isInstance);
        try {
            if (outcomes.size() > 1 || !anyFailed || brief.summary) {
                brief.print(outcomes, format, details.localSlopes, terminal.out());
                terminal.out().flush();
            }
        } finally {
            for (Outcome outcome : outcomes) {
                String label = outcome.origin().label() + ": ";
                switch (outcome) {
                    case Outcome.Failed failed -> terminal.error(label + failed.reason());
                    case Analysed analysed ->
                        analysed.warnings().forEach(warning -> terminal.error("warning: " + label + warning));
                }
            }
            details.pictures.write(outcomes, terminal);
        }
        return anyFailed ? Main.CANNOT : Main.DONE;
    }
}
