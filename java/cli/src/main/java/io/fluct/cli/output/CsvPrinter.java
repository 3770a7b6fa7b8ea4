package io.fluct.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.fluct.Analysis;
import io.fluct.Fit;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Detail;
import io.fluct.cli.output.Outcome.Failed;
import io.fluct.cli.output.Outcome.Slope;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/** One table for all series: a row for each scale and moment, or for each row of the detail if one was asked for. */
final class CsvPrinter implements Printer {
    private static final List<String> SCALE_COLUMNS = List.of("scale", "fluctuation", "windows", "alpha", "r_squared");

    private final CsvWriter csv;

    CsvPrinter(Writer out) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    @Override
    public void analyses(List<Outcome> outcomes, boolean localSlopes) throws IOException {
        List<String> header = outcomes.stream()
                .filter(Analysed.class::isInstance)
                .findFirst()
                .map(first -> header((Analysed) first, localSlopes))
                .orElse(SCALE_COLUMNS);
        write(header, List.of("method", "source", "column", "status", "error"));
        for (Outcome outcome : outcomes) {
            String source = text(outcome.origin().source());
            String column = text(Objects.toString(outcome.origin().column(), ""));
            switch (outcome) {
                case Failed failed ->
                    write(
                            Collections.nCopies(header.size(), ""),
                            List.of("", source, column, "failed", text(failed.reason())));
                case Analysed analysed -> {
                    List<String> labels = List.of(method(analysed), source, column, "ok", "");
                    if (analysed.detail() == null) {
                        writeScales(analysed, localSlopes, labels);
                    } else {
                        writeDetail(analysed.detail(), labels);
                    }
                }
            }
        }
        csv.flush();
    }

    @Override
    public void facts(SequencedMap<String, Object> facts) throws IOException {
        csv.writeRecord("name", "value");
        facts.forEach((name, value) -> csv.writeRecord(name, text(value.toString())));
        csv.flush();
    }

    private static List<String> header(Analysed analysed, boolean localSlopes) {
        Detail detail = analysed.detail();
        List<String> header = new ArrayList<>();
        if (detail != null) {
            header.add(detail.counter());
            detail.columns().forEach(column -> header.add(column.name()));
            return header;
        }
        header.addAll(SCALE_COLUMNS);
        for (Slope slope : analysed.slopes().subList(1, analysed.slopes().size())) {
            header.add("alpha_" + slope.from() + "_" + slope.to());
            header.add("r_squared_" + slope.from() + "_" + slope.to());
        }
        if (localSlopes) {
            header.add("local_slope");
        }
        Extras extras = analysed.extras();
        extras.perScale().forEach(column -> header.add(Text.heading(column.name())));
        extras.figures().forEach(figure -> header.add(Text.heading(figure.name())));
        if (extras.calibrated() != null) {
            extras.calibrated().figures().forEach(figure -> header.add("calibrated_" + Text.heading(figure.name())));
        }
        if (extras.moments() != null) {
            header.addAll(List.of("q", "fluctuation_q", "empty_windows"));
            extras.moments().exponents.forEach(exponent -> header.add(exponent.name() + "_q"));
            header.add("width");
        }
        return header;
    }

    private void writeScales(Analysed analysed, boolean localSlopes, List<String> labels) {
        Analysis analysis = analysed.analysis();
        int[] scales = analysis.scales();
        double[] fluctuation = analysis.fluctuation();
        long[] windows = analysis.windows();
        Map<Integer, Fit> local = localSlopes ? analysed.localSlopesByScale() : Map.of();
        for (int i = 0; i < scales.length; i++) {
            List<String> row = new ArrayList<>(
                    List.of(Integer.toString(scales[i]), Text.exact(fluctuation[i]), Long.toString(windows[i])));
            for (Slope slope : analysed.slopes()) {
                row.add(alpha(slope.fit()));
                row.add(slope.fit() == null ? "" : Text.exact(slope.fit().rSquared()));
            }
            if (localSlopes) {
                row.add(alpha(local.get(scales[i])));
            }
            Extras extras = analysed.extras();
            for (Outcome.Values column : extras.perScale()) {
                row.add(cell(column.numbers()[i]));
            }
            extras.figures().forEach(figure -> row.add(cell(figure.value())));
            if (extras.calibrated() != null) {
                extras.calibrated().figures().forEach(figure -> row.add(cell(figure.value())));
            }
            if (extras.moments() == null) {
                write(row, labels);
            } else {
                writeMoments(row, extras.moments(), i, labels);
            }
        }
    }

    private void writeMoments(List<String> start, Moments moments, int scaleIndex, List<String> labels) {
        for (int k = 0; k < moments.q.length; k++) {
            List<String> row = new ArrayList<>(start);
            row.add(cell(moments.q[k]));
            row.add(cell(moments.fluctuation.get(k)[scaleIndex]));
            row.add(Long.toString(moments.emptyWindows[scaleIndex]));
            for (Outcome.Values exponent : moments.exponents) {
                row.add(cell(exponent.numbers()[k]));
            }
            row.add(cell(moments.width));
            write(row, labels);
        }
    }

    static String cell(double value) {
        return Double.isNaN(value) ? "" : Text.exact(value);
    }

    private void writeDetail(Detail detail, List<String> labels) {
        for (int i = 0; i < detail.rows(); i++) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(detail.start() + i)));
            for (Outcome.Values column : detail.columns()) {
                row.add(Text.exact(column.numbers()[i]));
            }
            write(row, labels);
        }
    }

    private void write(List<String> numbers, List<String> labels) {
        List<String> row = new ArrayList<>(numbers);
        row.addAll(labels);
        csv.writeRecord(row);
    }

    private static String alpha(@Nullable Fit fit) {
        return fit == null ? "" : Text.exact(fit.alpha());
    }

    /** Returns the conventions without a comma, so that tools that split at commas can read the row. */
    private static String method(Analysed analysed) {
        List<String> words = new ArrayList<>();
        analysed.analysis()
                .method()
                .conventions()
                .forEach((name, value) -> words.add(name.equals("name") ? value.toString() : name + "=" + value));
        return String.join(" ", words);
    }

    /** Keeps a spreadsheet from running the user's text as a formula. */
    static String text(String text) {
        String line = Text.printable(text);
        return !line.isBlank() && "=+-@".indexOf(line.strip().charAt(0)) >= 0 ? "'" + line : line;
    }
}
