package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.time;

import io.fluct.Detrending;
import io.fluct.Scales;
import io.fluct.stats.FluctuationTheory;
import io.fluct.stats.GaussianProcess;
import io.fluct.stats.Processes;
import java.io.IOException;
import java.util.Locale;

/** The time of the exact moments of F², with nothing prepared. */
final class TheorySuite {
    private static final int LONG = 1_000_000;
    private static final Scales LARGE = Scales.of(100_000);
    private static final GaussianProcess FGN = Processes.fgn(0.7);

    private enum Moment {
        MEAN,
        VARIANCE,
        COVARIANCE
    }

    private final Table table = new Table("Moment", "Method", "Process", "N", "Scales", "Median", "Slowest", "Target");
    private final int runs;

    private TheorySuite(int runs) {
        this.runs = runs;
    }

    static void run(Bench bench) throws IOException {
        TheorySuite suite = new TheorySuite(bench.quick ? 1 : 3);
        Detrending dfa = Detrending.dfa(1);
        suite.row(Moment.MEAN, dfa, FGN, LONG, LARGE);
        suite.row(Moment.MEAN, Detrending.dfa(2), Processes.fbm(0.7), LONG, LARGE);
        suite.row(Moment.MEAN, Detrending.dma(0), FGN, LONG, Scales.of(100_001));
        suite.row(Moment.MEAN, Detrending.fa(), FGN, LONG, LARGE);
        suite.row(Moment.MEAN, Detrending.cdfa(1), FGN, LONG, LARGE);
        suite.row(Moment.VARIANCE, dfa, FGN, LONG, LARGE);
        suite.row(Moment.VARIANCE, dfa, FGN, 4096, Scales.defaults());
        suite.row(Moment.VARIANCE, Detrending.cdfa(1), FGN, 4096, Scales.of(8, 64, 512));
        suite.row(Moment.COVARIANCE, dfa, FGN, 4096, Scales.defaults());
    }

    private void row(Moment moment, Detrending method, GaussianProcess process, int length, Scales scales)
            throws IOException {
        Times times = Times.of(runs, () -> {
            FluctuationTheory theory = FluctuationTheory.of(method, length, scales);
            switch (moment) {
                case MEAN -> theory.mean(process);
                case VARIANCE -> theory.variance(process);
                case COVARIANCE -> theory.covariance(process);
            }
        });
        table.row(
                moment.name().toLowerCase(Locale.ROOT),
                method.toString().split(",", 2)[0],
                "`" + process + "`",
                Integer.toString(length),
                scales.toString(),
                time(times.median()),
                time(times.slowest()),
                moment == Moment.MEAN ? Table.verdict("< 1 s", times.slowest() < 1e9) : "");
    }
}
