package io.fluct.cli;

import io.fluct.Detrending;
import io.fluct.Scales;
import io.fluct.cli.input.OwnCovariance;
import io.fluct.cli.input.Source;
import io.fluct.cli.output.Sheet;
import io.fluct.stats.FluctuationTheory;
import io.fluct.stats.FluctuationTheory.Value;
import io.fluct.stats.GaussianProcess;
import io.fluct.stats.Prefactors;
import io.fluct.stats.Processes;
import io.fluct.stats.Trends;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "theory",
        description = "Print the exact mean and variance of F^2(s) for a Gaussian process.",
        footer = {
            "",
            "Examples:",
            "  fluct theory --process fgn:0.7 --length 4096",
            "  fluct theory --process 'white+poly:0,5' --length 4096 --method dma --covariance --format json"
        })
final class TheoryCommand implements Callable<Integer> {
    /** Samples times scales at which the variance takes several seconds. */
    private static final long SLOW = 10_000_000;

    @Option(
            names = "--process",
            paramLabel = "P",
            description = "A Gaussian process, a trend, or a sum of them, as 'fluct generate --help' lists them.")
    @Nullable
    String processText;

    @Option(
            names = "--autocovariance",
            paramLabel = "FILE",
            description = "Your own stationary process: its autocovariances at the lags 0, 1, ..., one a line."
                    + " --process adds to it.")
    @Nullable
    String covarianceFile;

    @Option(names = "--length", paramLabel = "N", required = true, description = "The number of samples.")
    int length;

    @Mixin
    MethodOptions methodOptions = new MethodOptions();

    @Mixin
    ScalesOption scalesOption = new ScalesOption();

    @Option(names = "--covariance", description = "Also give the covariance of F^2 for every pair of scales.")
    boolean withCovariance;

    @Option(names = "--no-variance", description = "Give the mean alone, which is fast at any length.")
    boolean meanOnly;

    @Mixin
    FormatOption output = new FormatOption();

    private final Terminal terminal;
    private final List<String> warnings = new ArrayList<>();

    TheoryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (withCovariance && meanOnly) {
            throw new IllegalArgumentException("--covariance and --no-variance exclude each other. Give one of them.");
        }
        Detrending method = methodOptions.forProcess();
        FluctuationTheory theory = FluctuationTheory.of(method, length, scalesOption.orElse(Scales.defaults()));
        GaussianProcess process = process();
        int[] scales = theory.scales();
        Sheet sheet = new Sheet(method, scales.length);
        sheet.fact("length", length);
        sheet.fact("process", process.toString());
        Prefactors.of(method, process).ifPresent(limit -> sheet.fact("prefactor", limit));
        sheet.column("scales", "scale", i -> scales[i]);
        double[] means = theory.mean(process);
        sheet.column("mean", i -> means[i]);
        if (!meanOnly) {
            addSpread(sheet, theory, process);
        }
        double[] bias = theory.bias(process.mean(length));
        sheet.column("trendBias", i -> bias[i]);
        warnings.forEach(terminal::warn);
        sheet.print(output.format, terminal.out(), warnings);
        return Main.DONE;
    }

    private GaussianProcess process() {
        GaussianProcess own = covarianceFile == null
                ? null
                : OwnCovariance.read(new Source(covarianceFile, terminal.in()), length, warnings::add);
        if (processText == null) {
            if (own == null) {
                throw new IllegalArgumentException("give --process, --autocovariance or both.");
            }
            return own;
        }
        if (Trends.isTrend(processText)) {
            return (own == null ? OwnCovariance.NONE : own).plus(Trends.parse(processText));
        }
        if (Processes.parse(processText) instanceof GaussianProcess named && !named.approximate()) {
            return own == null ? named : own.plus(named);
        }
        throw new IllegalArgumentException(
                "there is no exact theory for " + processText + ". Use white, fgn, fbm, ar, ma or arfima, and trends.");
    }

    private void addSpread(Sheet sheet, FluctuationTheory theory, GaussianProcess process) {
        int[] scales = theory.scales();
        if ((long) length * scales.length * (withCovariance ? scales.length : 1) > SLOW) {
            terminal.say("the variance takes a while at this size; --no-variance leaves it out");
        }
        Value[][] matrix = withCovariance ? theory.covariance(process) : new Value[0][];
        Value[] variances = withCovariance
                ? IntStream.range(0, scales.length).mapToObj(i -> matrix[i][i]).toArray(Value[]::new)
                : theory.variance(process);
        sheet.column("variance", i -> variances[i].value());
        sheet.column("varianceExact", i -> variances[i].exact());
        sheet.column("varianceError", i -> variances[i].error());
        if (withCovariance) {
            sheet.matrix("covariance", scales, numbers(matrix, Value::value));
            sheet.matrix("covarianceError", scales, numbers(matrix, Value::error));
        }
        long approximated =
                Arrays.stream(variances).filter(variance -> !variance.exact()).count();
        if (approximated > 0) {
            warnings.add("the variance is approximated from a sample of the segments at " + approximated + " of "
                    + scales.length + " scales; the error beside each value says how well");
        }
    }

    private static double[][] numbers(Value[][] matrix, ToDoubleFunction<Value> part) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).mapToDouble(part).toArray())
                .toArray(double[][]::new);
    }
}
