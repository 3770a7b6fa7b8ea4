package io.fluct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fluct.Series;
import io.fluct.cli.output.Outcome;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.WholeFiles;
import io.fluct.cli.plot.Picture;
import io.fluct.cli.plot.Plot;
import io.fluct.cli.report.Exhibit;
import io.fluct.cli.report.Report;
import io.fluct.cli.report.ScalingPlots;
import io.fluct.stats.ExpectedBand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plot and the report of one run's analyses. It draws each series while its samples are still in memory. */
final class Gallery {
    private static final int MOST_SERIES = 16;

    private final PlotOption plot;
    private final @Nullable String report;
    private final List<Plot> plots = new ArrayList<>();
    private final IdentityHashMap<Outcome, Exhibit> exhibits = new IdentityHashMap<>();
    private int seen;

    Gallery(PlotOption plot, @Nullable String report) {
        this.plot = plot;
        this.report = report;
    }

    /** Counts a series, and tells whether it is to be drawn. */
    boolean admit() {
        return (plot.wanted() || report != null) && ++seen <= MOST_SERIES;
    }

    /** Takes a result with the series that it came from. */
    void draw(Analysed result, List<Series> series, @Nullable ExpectedBand band) {
        List<Plot> scaling = ScalingPlots.of(result, band);
        plots.addAll(scaling);
        if (report != null) {
            exhibits.put(result, Exhibit.of(result, series, scaling));
        }
    }

    /** Writes nothing if every series failed, so that an earlier picture stays. */
    void write(List<Outcome> outcomes, Terminal terminal) throws IOException {
        if (plots.isEmpty()) {
            return;
        }
        if (seen > MOST_SERIES) {
            terminal.warn("only the first " + MOST_SERIES + " of " + seen + " series are drawn");
        }
        plot.write(() -> Picture.of(plots));
        if (report != null) {
            String page = Report.html(Main.version(), plot.commandLine().originalArgs(), outcomes, exhibits::get);
            WholeFiles.write(Path.of(report), page.getBytes(UTF_8));
        }
    }
}
