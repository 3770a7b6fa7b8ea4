package io.fluct.cli.output;

import io.fluct.Analysis;
import io.fluct.Fit;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Detail;
import io.fluct.cli.output.Outcome.Failed;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.cli.output.Outcome.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** One table for all series: a row for each scale and moment, or for each row of the detail if one was asked for. */
final class CsvPrinter implements Printer {
    private static final List<String> LABELS = List.of("method", "source", "column", "status", "error");

    /** The numbers of one series. They are made a row at a time, since there can be millions. */
    private record Rows(int count, IntFunction<Fields> row) {}

    private final Writer out;

    CsvPrinter(Writer out) {
        this.out = out;
    }

    @Override
    public void analyses(List<Outcome> outcomes, boolean localSlopes) throws IOException {
        Csv csv = new Csv(names(outcomes, localSlopes), out);
        for (Outcome outcome : outcomes) {
            switch (outcome) {
                case Failed failed -> csv.write(failed.origin().status(failed.reason()));
                case Analysed analysed -> {
                    Fields labels = analysed.origin().status(null).add("method", method(analysed));
                    Rows rows = rows(analysed, localSlopes);
                    for (int i = 0; i < rows.count(); i++) {
                        csv.write(rows.row().apply(i).addAll(labels));
                    }
                }
            }
        }
        csv.flush();
    }

    /** All series were analysed with the same options, so any one has the columns of all. */
    private static List<String> names(List<Outcome> outcomes, boolean localSlopes) {
        List<String> names = new ArrayList<>(List.of("scale", "fluctuation", "windows", "alpha", "rSquared"));
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Analysed analysed) {
                names = new ArrayList<>(
                        rows(analysed, localSlopes).row().apply(0).names());
                break;
            }
        }
        names.addAll(LABELS);
        return names;
    }

    private static Rows rows(Analysed analysed, boolean localSlopes) {
        Detail detail = analysed.detail();
        if (detail != null) {
            return new Rows(
                    detail.rows(),
                    i -> new Fields().add(detail.counter(), detail.start() + i).addAll(cells(detail.columns(), "", i)));
        }
        Rows scales = scales(analysed, localSlopes);
        Moments moments = analysed.extras().moments();
        if (moments == null) {
            return scales;
        }
        int each = moments.q.length;
        return new Rows(
                scales.count() * each, i -> scales.row().apply(i / each).addAll(moment(moments, i % each, i / each)));
    }

    private static Rows scales(Analysed analysed, boolean localSlopes) {
        Analysis analysis = analysed.analysis();
        int[] scales = analysis.scales();
        double[] fluctuation = analysis.fluctuation();
        long[] windows = analysis.windows();
        Map<Integer, Fit> local = localSlopes ? analysed.localSlopesByScale() : Map.of();
        Fields fits = new Fields();
        for (Slope slope : analysed.slopes()) {
            fits.add("alpha" + analysed.suffix(slope), slope.alpha());
            fits.add("rSquared" + analysed.suffix(slope), slope.rSquared());
        }
        Fields figures = analysed.extras().figures();
        return new Rows(scales.length, i -> {
            Fields row = new Fields()
                    .add("scale", scales[i])
                    .add("fluctuation", fluctuation[i])
                    .add("windows", windows[i])
                    .addAll(fits);
            if (localSlopes) {
                Fit next = local.get(scales[i]);
                row.add("localSlope", next == null ? Double.NaN : next.alpha());
            }
            return row.addAll(cells(analysed.extras().perScale(), "", i)).addAll(figures);
        });
    }

    private static Fields moment(Moments moments, int momentIndex, int scaleIndex) {
        return new Fields()
                .add("q", moments.q[momentIndex])
                .add("fluctuationQ", moments.fluctuation.get(momentIndex)[scaleIndex])
                .add("emptyWindows", moments.emptyWindows[scaleIndex])
                .addAll(cells(moments.exponents, "Q", momentIndex))
                .add("width", moments.width);
    }

    private static Fields cells(List<Values> columns, String suffix, int row) {
        Fields cells = new Fields();
        for (Values column : columns) {
            cells.add(column.name() + suffix, column.numbers()[row]);
        }
        return cells;
    }

    /** Returns the conventions without a comma, so that tools that split at commas can read the row. */
    private static String method(Analysed analysed) {
        StringJoiner words = new StringJoiner(" ");
        analysed.analysis()
                .method()
                .conventions()
                .forEach((name, value) -> words.add(name.equals("name") ? value.toString() : name + "=" + value));
        return words.toString();
    }
}
