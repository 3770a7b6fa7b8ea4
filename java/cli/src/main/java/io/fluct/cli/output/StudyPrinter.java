package io.fluct.cli.output;

import io.fluct.stats.Statistic;
import io.fluct.stats.StudyRow;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The rows of a study, in any format. */
public final class StudyPrinter {
    private static final List<String> TABLE_HEADINGS = List.of(
            "process",
            "estimator",
            "length",
            "replicates",
            "failures",
            "truth",
            "bias",
            "sd",
            "rmse",
            "coverage",
            "seconds");

    private final List<StudyRow> rows;
    private final boolean curves;

    public StudyPrinter(List<StudyRow> rows, boolean curves) {
        this.rows = rows;
        this.curves = curves;
    }

    /** Only JSON holds the seed and the warnings; the caller shows them. */
    public void print(Format format, Writer out, long seed, List<String> warnings) throws IOException {
        switch (format) {
            case TABLE -> printTables(out);
            case CSV -> printCsv(out);
            case JSON -> {
                List<Fields> objects = rows.stream().map(StudyPrinter::object).toList();
                Json.print(new Fields().add("seed", seed).add("rows", objects).add("warnings", warnings), out);
            }
        }
    }

    private static Fields fields(StudyRow row) {
        Fields fields = new Fields();
        row.fields()
                .forEach((name, value) -> fields.add(
                        name, value instanceof OptionalDouble number ? (Object) number.orElse(Double.NaN) : value));
        return fields;
    }

    private static double value(Optional<Statistic> statistic) {
        return statistic.map(Statistic::value).orElse(Double.NaN);
    }

    private static double error(Optional<Statistic> statistic) {
        return statistic.isPresent() ? error(statistic.get()) : Double.NaN;
    }

    private static double error(Statistic statistic) {
        return statistic.error().orElse(Double.NaN);
    }

    private static Fields object(StudyRow row) {
        Map<Integer, Statistic> curve = row.curve();
        if (curve.isEmpty()) {
            return fields(row);
        }
        List<Double> means = curve.values().stream().map(Statistic::value).toList();
        List<Double> errors = curve.values().stream().map(StudyPrinter::error).toList();
        return fields(row)
                .add(
                        "curve",
                        new Fields()
                                .add("scales", curve.keySet())
                                .add("mean", means)
                                .add("meanError", errors));
    }

    private void printCsv(Writer out) throws IOException {
        List<String> names = new ArrayList<>(fields(rows.getFirst()).names());
        if (curves) {
            names.addAll(List.of("curveScale", "curveMean", "curveMeanError"));
        }
        Csv csv = new Csv(names, out);
        for (StudyRow row : rows) {
            Fields cells = fields(row);
            Map<Integer, Statistic> curve = row.curve();
            if (curve.isEmpty()) {
                csv.write(cells);
            }
            curve.forEach((scale, point) -> csv.write(cells.add("curveScale", scale)
                    .add("curveMean", point.value())
                    .add("curveMeanError", error(point))));
        }
        csv.flush();
    }

    private void printTables(Writer out) throws IOException {
        Grid statistics = new Grid(2);
        statistics.add(TABLE_HEADINGS);
        rows.forEach(row -> statistics.add(line(row)));
        statistics.print(out);
        if (rows.stream().allMatch(row -> row.curve().isEmpty())) {
            return;
        }
        Grid points = new Grid(2);
        points.add(List.of("process", "estimator", "length", "curve_scale", "curve_mean", "curve_mean_error"));
        for (StudyRow row : rows) {
            row.curve().forEach((scale, point) -> points.add(line(row, scale, point)));
        }
        out.write('\n');
        points.print(out);
    }

    private static List<String> line(StudyRow row) {
        return List.of(
                row.process(),
                row.estimator(),
                String.valueOf(row.length()),
                String.valueOf(row.replicates()),
                String.valueOf(row.failures()),
                Text.rounded("%.4f", row.truth().orElse(Double.NaN)),
                withError("%.4f", row.bias()),
                withError("%.4f", row.sd()),
                withError("%.4f", row.rmse()),
                withError("%.3f", row.coverage()),
                Text.rounded("%.3f", row.seconds()));
    }

    private static List<String> line(StudyRow row, int scale, Statistic point) {
        return List.of(
                row.process(),
                row.estimator(),
                String.valueOf(row.length()),
                String.valueOf(scale),
                Text.rounded("%.7g", point.value()),
                Text.rounded("%.2g", error(point)));
    }

    private static String withError(String format, Optional<Statistic> statistic) {
        double error = error(statistic);
        return Text.rounded(format, value(statistic))
                + (Double.isNaN(error) ? "" : " ± " + Text.rounded(format, error));
    }
}
