package io.fluct.cli.report;

import io.fluct.Fit;
import io.fluct.cli.output.Calibrated;
import io.fluct.cli.output.Format;
import io.fluct.cli.output.Outcome;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Failed;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.cli.plot.Plot;
import io.fluct.stats.CalibratedFit;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page that {@code --report} writes: a summary, then each series with its warnings, plots and settings. */
public final class Report {
    private static final List<String> SUMMARY =
            List.of("Series", "Samples", "Slope α", "Calibrated α", "95% interval", "modelP", "Status");

    private Report() {}

    /**
     * Returns the page.
     *
     * @param arguments those of the command line
     * @param exhibits gives the plots of an outcome, or null where it is not drawn
     */
    public static String html(
            String version,
            List<String> arguments,
            List<Outcome> outcomes,
            Function<Outcome, @Nullable Exhibit> exhibits)
            throws IOException {
        Html page = new Html("Fluctuation analysis");
        page.element("p", "Made by fluct " + version + " on Java " + Runtime.version() + " with:");
        page.element("pre", "fluct " + arguments.stream().map(Report::quoted).collect(Collectors.joining(" ")));
        page.table(SUMMARY, outcomes.stream().map(Report::summary).toList());
        for (Outcome outcome : outcomes) {
            page.element("h2", outcome.origin().label());
            switch (outcome) {
                case Failed failed -> page.element("blockquote", "Failed: " + failed.reason());
                case Analysed result -> section(page, result, exhibits.apply(result));
            }
        }
        return page.finish();
    }

    private static String quoted(String argument) {
        return argument.matches("[\\w./,:=+-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }

    private static List<String> summary(Outcome outcome) {
        String name = outcome.origin().label();
        if (!(outcome instanceof Analysed result)) {
            return List.of(name, "", "", "", "", "", "failed");
        }
        Fit plain = result.slopes().getFirst().fit();
        Calibrated calibrated = result.extras().calibrated();
        CalibratedFit fit = calibrated == null ? null : calibrated.fit();
        int warnings = result.warnings().size();
        return List.of(
                name,
                Long.toString(result.analysis().length()),
                plain == null ? "none" : number(plain.alpha()),
                fit == null ? "none" : number(fit.alpha()),
                fit == null ? "" : number(fit.low()) + " to " + number(fit.high()),
                fit == null ? "" : number(fit.modelP()),
                warnings == 0 ? "ok" : warnings + (warnings == 1 ? " warning" : " warnings"));
    }

    private static void section(Html page, Analysed result, @Nullable Exhibit exhibit) throws IOException {
        result.warnings().forEach(warning -> page.element("blockquote", "Warning: " + warning));
        if (exhibit == null) {
            page.element("p", "Only the first series are drawn. Analyse this one alone for its plots.");
        } else {
            for (Plot plot : exhibit.plots()) {
                page.plot(plot);
            }
            exhibit.notes().forEach(note -> page.element("p", note));
        }
        page.element("h3", "Fits");
        page.table(
                List.of("Scales", "Points", "Slope α", "R²"),
                result.slopes().stream().map(Report::fit).toList());
        page.element("h3", "Settings");
        page.facts(settings(result));
        page.folded("The numbers", numbers(result));
    }

    private static List<String> fit(Slope slope) {
        Fit fit = slope.fit();
        List<String> row = new ArrayList<>(List.of(slope.from() + " to " + slope.to()));
        row.addAll(
                fit == null
                        ? List.of("0", "none", "")
                        : List.of(Integer.toString(fit.points()), number(fit.alpha()), number(fit.rSquared())));
        return row;
    }

    private static Map<String, Object> settings(Analysed result) {
        Map<String, Object> settings = new LinkedHashMap<>();
        result.analysis()
                .method()
                .conventions()
                .forEach((name, value) -> settings.put(name.equals("name") ? "method" : name, value));
        String scales = Arrays.toString(result.analysis().scales());
        settings.put("scales", scales.substring(1, scales.length() - 1));
        settings.put("kernel", result.algorithm());
        return settings;
    }

    /** The table of the terminal, without the rows for each sample or segment, which can be millions. */
    private static String numbers(Analysed result) throws IOException {
        StringWriter text = new StringWriter();
        Format.TABLE.printer(text).analyses(List.of(result.withoutDetail()), true);
        return text.toString();
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }
}
