package io.fluct.cli;

import io.fluct.Series;
import io.fluct.SeriesException;
import io.fluct.cli.input.Column;
import io.fluct.cli.input.InputException;
import io.fluct.cli.input.SeriesReader;
import io.fluct.cli.input.Source;
import io.fluct.cli.output.EstimatePrinter;
import io.fluct.cli.output.EstimatePrinter.Result;
import io.fluct.cli.output.Outcome.Origin;
import io.fluct.stats.Estimate;
import io.fluct.stats.Estimator;
import io.fluct.stats.Estimators;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "estimate",
        description = "Estimate alpha by Whittle, local Whittle, GPH, R/S or wavelets, side by side.",
        footer = {"", "Example:", "  fluct estimate returns.csv --column close --estimator whittle,gph:0.6,dfa1"})
final class EstimateCommand implements Callable<Integer> {
    private static final int MAX_LENGTH = 1 << 28;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Series of increments, as for analyze; - is stdin.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "E",
            split = ",",
            description = "whittle, local-whittle[:BANDWIDTH], gph[:BANDWIDTH], rs or haar[:OCTAVE]; or a fluctuation"
                    + " estimator such as dfa1. Repeatable. Default: those five.")
    List<String> names = new ArrayList<>();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    FormatOption output = new FormatOption();

    private final Terminal terminal;

    EstimateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (Collections.frequency(files, Source.STDIN) > 1) {
            throw new IllegalArgumentException("stdin can be read only once. Give - once.");
        }
        List<Estimator> estimators = names.isEmpty()
                ? Estimators.classical()
                : names.stream().map(Estimators::parse).toList();
        List<Result> results = new ArrayList<>();
        for (String file : files) {
            results.addAll(estimate(new Source(file, terminal.in()), estimators));
        }
        boolean anyFailed = results.stream().anyMatch(result -> result.estimate() == null);
        if (results.size() > 1 || !anyFailed) {
            new EstimatePrinter(terminal.out(), results).print(output.format);
            terminal.out().flush();
        }
        // What is wrong with the input is the same for every estimator, and is said once.
        results.stream().flatMap(EstimateCommand::messages).distinct().forEach(terminal::error);
        return anyFailed ? Main.CANNOT : Main.DONE;
    }

    private static Stream<String> messages(Result result) {
        String label = result.origin().label() + ": ";
        return Stream.concat(
                Stream.ofNullable(result.error()).map(error -> label + error),
                result.warnings().stream().map(warning -> "warning: " + label + warning));
    }

    private List<Result> estimate(Source source, List<Estimator> estimators) {
        SeriesReader reader = input.reader();
        String reason;
        try (Arena arena = Arena.ofConfined()) {
            return estimate(source, reader.read(source, arena), estimators);
        } catch (InputException e) {
            reason = Main.message(e);
        } catch (IOException e) {
            reason = Source.reason(e);
        } catch (OutOfMemoryError e) {
            reason = Terminal.outOfMemory();
        }
        List<Column> unread = new ArrayList<>();
        for (int i = 0; i < Math.max(1, input.columns.size()); i++) {
            unread.add(new Column.Unreadable(input.columns.size() > 1 ? input.columns.get(i) : null, reason));
        }
        return estimate(source, unread, estimators);
    }

    private static List<Result> estimate(Source source, List<Column> columns, List<Estimator> estimators) {
        List<Result> results = new ArrayList<>();
        for (Column column : columns) {
            Origin origin = new Origin(source.name(), column.name());
            for (Estimator estimator : estimators) {
                results.add(
                        switch (column) {
                            case Column.Read read -> estimate(origin, read, estimator);
                            case Column.Unreadable bad ->
                                new Result(origin, estimator.name(), null, null, bad.reason(), List.of());
                        });
            }
        }
        return results;
    }

    private static Result estimate(Origin origin, Column.Read column, Estimator estimator) {
        long length = column.series().length();
        List<String> warnings = new ArrayList<>(column.warnings());
        try {
            Estimate estimate = estimator.estimate(samples(column.series()));
            estimate.warning().ifPresent(warnings::add);
            return new Result(origin, estimator.name(), length, estimate, null, warnings);
        } catch (SeriesException e) {
            return new Result(origin, estimator.name(), length, null, Main.message(e), warnings);
        }
    }

    private static double[] samples(Series series) {
        if (series.length() > MAX_LENGTH) {
            throw new SeriesException("the series has " + series.length() + " samples, and estimate takes at most "
                    + MAX_LENGTH + ". Use analyze.");
        }
        double[] samples = new double[(int) series.length()];
        Arrays.setAll(samples, series::get);
        return samples;
    }
}
