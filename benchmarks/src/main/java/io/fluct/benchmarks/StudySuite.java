package io.fluct.benchmarks;

import io.fluct.Scales;
import io.fluct.stats.Estimators;
import io.fluct.stats.Processes;
import io.fluct.stats.Study;
import io.fluct.stats.StudyRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A whole study of the latency workload, against the C baseline's analysis alone. */
final class StudySuite {
    private static final String HEAP = "-Xmx256m";
    private static final int REPLICATES_A_ROUND = 10_000;
    private static final double MOST_COST = 3;
    private static final double LEAST_GAIN = 1.7;

    private StudySuite() {}

    static Table run(Bench bench) throws IOException {
        long many = bench.quick ? 100_000 : 1_000_000;
        Path file = bench.scratch("estimates.csv");
        double baseline = bench.baselineNanos(Workload.LATENCY.job());
        double[] figures;
        try {
            figures = Subprocess.run(Jvm.command(
                            HEAP, StudySuite.class, bench.quick ? "5" : "30", Long.toString(many), file.toString()))
                    .stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } finally {
            Files.deleteIfExists(file);
        }
        double cost = figures[0] / baseline;
        double gain = figures[0] / figures[1];
        Table table = new Table("Run", "Time a replicate", "Ratio", "Target");
        table.row("The C baseline, analysis alone", Table.time(baseline), "", "");
        table.row(
                "One thread",
                Table.time(figures[0]),
                Table.ratio(cost) + " the baseline's time",
                Table.verdict("at most 3×", cost <= MOST_COST));
        table.row(
                "Two threads",
                Table.time(figures[1]),
                Table.ratio(gain) + " the speed of one",
                Table.verdict("at least 1.7×", gain >= LEAST_GAIN));
        table.row(
                "Two threads, best round against best",
                Table.time(figures[6]),
                Table.ratio(figures[5] / figures[6]) + " the speed of one",
                Table.verdict("at least 1.7×", figures[5] / figures[6] >= LEAST_GAIN));
        table.row(
                "Two studies that share nothing, one thread each",
                Table.time(figures[7]),
                Table.ratio(figures[0] / figures[7]) + " the speed of one",
                "what the machine allows");
        table.row(
                many + " replicates on two threads, each written out",
                Table.time(figures[2]),
                Table.number(100 * figures[3]) + "% of it generation",
                Table.verdict("all in a heap of 256 MB", (long) figures[4] == many));
        return table;
    }

    /**
     * The measured JVM: takes the rounds, the replicates of the long run and its file. It prints the nanoseconds a
     * replicate on one thread, on two and in the long run; then that run's share of generation, and its lines;
     * then the best rounds on one thread and on two, and the nanoseconds of separate studies.
     */
    public static void main(String[] arguments) throws IOException {
        Study round = study(REPLICATES_A_ROUND);
        for (int i = 0; i < 8; i++) {
            nanosEach(round, 1 + i % 2);
        }
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        List<Double> apart = new ArrayList<>();
        for (int i = Integer.parseInt(arguments[0]); i > 0; i--) {
            one.add(nanosEach(round, 1));
            two.add(nanosEach(round, 2));
            apart.add(nanosEachApart(study(REPLICATES_A_ROUND / 2)));
        }
        Study many = study(Long.parseLong(arguments[1]));
        Path file = Path.of(arguments[2]);
        long start = System.nanoTime();
        StudyRow row = many.runner().threads(2).writeEstimates(file).run().getFirst();
        double nanos = (double) (System.nanoTime() - start) / many.replicates();
        try (Stream<String> lines = Files.lines(file)) {
            List.of(
                            Timing.median(one),
                            Timing.median(two),
                            nanos,
                            row.generationSeconds() * 1e9 / many.replicates() / (2 * nanos),
                            lines.count() - 1.0 - row.failures(),
                            Collections.min(one),
                            Collections.min(two),
                            Timing.median(apart))
                    .forEach(System.out::println);
        }
    }

    private static Study study(long replicates) {
        Job job = Workload.LATENCY.job();
        return Study.of(
                List.of(Processes.fgn(0.7)),
                List.of(Estimators.parse("dfa1", Scales.of(job.scales()))),
                List.of(job.length()),
                replicates,
                1);
    }

    private static double nanosEachApart(Study half) {
        CompletableFuture<Double> other = CompletableFuture.supplyAsync(() -> nanosEach(half, 1));
        return Math.max(nanosEach(half, 1), other.join()) / 2;
    }

    private static double nanosEach(Study study, int threads) {
        long start = System.nanoTime();
        study.runner().threads(threads).run();
        return (double) (System.nanoTime() - start) / study.replicates();
    }
}
