package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.number;
import static io.fluct.benchmarks.Table.ratio;
import static io.fluct.benchmarks.Table.time;
import static io.fluct.benchmarks.Table.verdict;

import io.fluct.Detrending;
import io.fluct.LiveAnalyzer;
import io.fluct.Scales;
import io.fluct.testing.HardSeries;
import io.fluct.testing.Reference;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** The latency of the live analysers, and their accuracy after a very long stream. */
final class LiveSuites {
    private static final int BLOCK = 10_000;

    private LiveSuites() {}

    static void latency(Bench bench) throws IOException {
        double baseline = bench.baselineNanos(Workload.LATENCY.job());
        Table table = new Table("Analyser", "Measure", "Result", "Against the baseline's " + time(baseline), "Target");
        for (String kind : List.of(LiveProbe.ROLLING, LiveProbe.ACCUMULATING)) {
            Probe probe = Probe.run("-Xmx256m", LiveProbe.class, kind);
            double reading = probe.figure("reading");
            double push = probe.figure("push");
            long bytes = (long) probe.figure("bytes");
            String fastEnough = kind.equals(LiveProbe.ROLLING) ? verdict("≥ 4×", baseline / reading >= 4) : "";
            table.row(kind, "Push and slope, mean", time(reading), ratio(baseline / reading), fastEnough);
            double best = probe.figure("best");
            table.row(kind, "Mean of the best round", time(best), ratio(baseline / best), "");
            table.row(kind, "Median", time(probe.figure("median")), "", "");
            table.row(kind, "99%", time(probe.figure("99")), "", "");
            table.row(kind, "99.9%", time(probe.figure("99.9")), "", "");
            table.row(kind, "First call after `warmUp()`", time(probe.figure("first")), "", "");
            table.row(kind, "`warmUp()`", time(probe.figure("warmUp")), "", "");
            double percent = 100 * push / baseline;
            table.row(kind, "Push alone, mean", time(push), number(percent) + "%", verdict("< 1%", percent < 1));
            table.row(kind, "10^8 pushes, a slope every 100", bytes + " bytes", "", verdict("0", bytes == 0));
        }
    }

    static void soak(Bench bench) {
        int repeats = bench.quick ? 1000 : 100_000;
        double[] block = HardSeries.OFFSET.generate(BLOCK);
        double[] twoBlocks = Arrays.copyOf(block, 2 * BLOCK);
        System.arraycopy(block, 0, twoBlocks, BLOCK, BLOCK);
        Reference once = new Reference(block);
        Reference twice = new Reference(twoBlocks);
        Detrending dfa = Detrending.dfa(1);
        Detrending dma = Detrending.dma(0, 0);
        // Scales that divide the block give every repeat the same segments.
        Scales dividing = Scales.of(16, 250);
        IntToDoubleFunction exactDfa = scale -> once.fluctuation(dfa, scale);
        // Each repeat adds the same windows that the second one adds.
        IntToDoubleFunction exactDma = scale -> {
            double first = (BLOCK - scale + 1) * Math.pow(once.fluctuation(dma, scale), 2);
            double added = (2 * BLOCK - scale + 1) * Math.pow(twice.fluctuation(dma, scale), 2) - first;
            return Math.sqrt((first + (repeats - 1) * added) / ((double) repeats * BLOCK - scale + 1));
        };
        Soak soak = new Soak(
                new Table("Analyser", "Samples", "Time", "Relative error", "Share of the tolerance", "Target"),
                once,
                repeats);
        soak.run("Rolling DFA1", dfa, LiveAnalyzer.rolling(dfa.plan(BLOCK, dividing)), exactDfa);
        soak.run("Accumulating DFA1", dfa, LiveAnalyzer.accumulating(dfa, dividing), exactDfa);
        soak.run("Accumulating backward DMA0", dma, LiveAnalyzer.accumulating(dma, Scales.of(33)), exactDma);
    }

    private record Soak(Table table, Reference block, int repeats) {
        void run(String label, Detrending method, LiveAnalyzer analyzer, IntToDoubleFunction exactAt) {
            double[] samples = block.series();
            int[] scales = analyzer.scales();
            double[] found = new double[scales.length];
            long start = System.nanoTime();
            for (int i = 0; i < repeats; i++) {
                analyzer.push(samples, 0, samples.length);
                analyzer.fluctuation(found);
            }
            long took = System.nanoTime() - start;
            double relative = 0;
            double share = 0;
            for (int i = 0; i < scales.length; i++) {
                double exact = exactAt.applyAsDouble(scales[i]);
                double error = Math.abs(found[i] - exact);
                relative = Math.max(relative, error / exact);
                share = Math.max(share, error / block.tolerance(method, scales[i], exact));
            }
            table.row(
                    label,
                    String.format(Locale.ROOT, "%,d", analyzer.count()),
                    time((double) took),
                    String.format(Locale.ROOT, "%.1e", relative),
                    String.format(Locale.ROOT, "%.1e", share),
                    verdict("≤ 1", share <= 1));
        }
    }
}
