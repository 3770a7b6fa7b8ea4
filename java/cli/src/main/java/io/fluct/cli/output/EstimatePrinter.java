package io.fluct.cli.output;

import io.fluct.cli.output.Outcome.Origin;
import io.fluct.stats.Estimate;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row for each series and estimator, in any format. */
public final class EstimatePrinter {
    private static final List<String> CSV_COLUMNS =
            List.of("estimator", "alpha", "low", "high", "doubtful", "length", "source", "column", "status", "error");

    /** Has an estimate or an error. A series that could not be read has no length. */
    public record Result(
            Origin origin,
            String estimator,
            @Nullable Long length,
            @Nullable Estimate estimate,
            @Nullable String error,
            List<String> warnings) {}

    private EstimatePrinter() {}

    /** Takes for each series the results of its estimators, at least one. */
    public static void print(List<List<Result>> series, Format format, Writer out) throws IOException {
        List<Fields> rows =
                series.stream().flatMap(List::stream).map(EstimatePrinter::row).toList();
        switch (format) {
            case TABLE -> printTables(series, out);
            case CSV -> Csv.print(CSV_COLUMNS, rows, out);
            case JSON -> Json.print(new Fields().add("rows", rows), out);
        }
    }

    private static Fields row(Result result) {
        Optional<Estimate> estimate = Optional.ofNullable(result.estimate());
        Optional<Estimate.Interval> interval = estimate.flatMap(Estimate::interval);
        return result.origin()
                .status(result.error())
                .addAll(result.origin().readingField())
                .add("length", result.length())
                .add("estimator", result.estimator())
                .add("alpha", estimate.map(Estimate::alpha).orElse(null))
                .add("low", interval.map(Estimate.Interval::low).orElse(null))
                .add("high", interval.map(Estimate.Interval::high).orElse(null))
                .add(
                        "doubtful",
                        estimate.map(each -> each.warning().isPresent()).orElse(null))
                .add("warnings", result.warnings());
    }

    private static void printTables(List<List<Result>> series, Writer out) throws IOException {
        String separator = "";
        for (List<Result> results : series) {
            Result first = results.getFirst();
            out.write(separator + Text.printable(first.origin().label())
                    + (first.length() == null ? "" : ", " + first.length() + " samples") + "\n");
            Grid grid = new Grid(1);
            grid.add(List.of("estimator", "alpha", "95% interval", ""));
            results.forEach(result -> grid.add(line(result)));
            grid.print(out);
            separator = "\n";
        }
    }

    private static List<String> line(Result result) {
        Estimate estimate = result.estimate();
        if (estimate == null) {
            return List.of(result.estimator(), "failed", "", "");
        }
        return List.of(
                result.estimator(),
                rounded(estimate.alpha()),
                estimate.interval()
                        .map(each -> rounded(each.low()) + " to " + rounded(each.high()))
                        .orElse("none"),
                estimate.warning().isPresent() ? "doubtful" : "");
    }

    private static String rounded(double value) {
        return Text.rounded("%.4f", value);
    }
}
