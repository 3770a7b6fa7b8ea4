package io.fluct.cli;

import io.fluct.Fluct;
import io.fluct.Kernel;
import io.fluct.Series;
import io.fluct.cli.input.Column;
import io.fluct.cli.output.Outcome;
import io.fluct.stats.Processes;
import io.fluct.stats.RandomProcess;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demo", description = "Analyse a generated series whose true exponent is known.")
final class DemoCommand implements Callable<Integer> {
    private static final int LENGTH = 1 << 16;
    private static final long SEED = 1;

    @Mixin
    MethodOptions method = new MethodOptions();

    @Mixin
    ScaleOptions scales = new ScaleOptions();

    @Mixin
    FormatOption output = new FormatOption();

    @Mixin
    KernelOptions kernel = new KernelOptions();

    @Mixin
    Calibrator calibrator = new Calibrator();

    private final Terminal terminal;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (kernel.kernel == Kernel.AUTO && Fluct.simd().enabled()) {
            // The series is short, but a demonstration should run the code that long ones get.
            kernel.kernel = Kernel.SIMD;
        }
        DetailOptions details = new DetailOptions();
        details.calibrator = calibrator;
        Analyzer analyzer = new Analyzer(method, scales, kernel, details);
        RandomProcess process = Processes.fgn(0.7);
        Series series = Series.of(process.prepare(LENGTH).sample(SEED, 0));
        String source = "fractional Gaussian noise with H = " + process.alpha() + ", seed " + SEED;
        Outcome outcome = analyzer.analyze(source, new Column.Read(null, series, List.of()), fraction -> {});
        return analyzer.report(List.of(outcome), output.format, terminal);
    }
}
