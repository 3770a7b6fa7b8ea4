package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.ratio;
import static io.fluct.benchmarks.Table.time;
import static io.fluct.benchmarks.Table.verdict;

import io.fluct.testing.HardSeries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The suites that compare fluct with the C baseline. */
final class BaselineSuites {
    static final Job BATCH = Workload.LATENCY.job().withBatch(10_000);

    private BaselineSuites() {}

    static void workloads(Bench bench) throws IOException {
        Table table = new Table("Workload", "Baseline", "fluct", "Ratio", "In each fork", "Bytes per call", "Target");
        for (Workload workload : bench.workloads) {
            double baseline = bench.baselineNanos(workload.job());
            Timing timing = bench.alone(workload.job(), bench.quick ? 1 : 5);
            double worst = baseline / timing.forks().slowest();
            table.row(
                    workload.label,
                    time(baseline),
                    time(timing.nanos()),
                    ratio(baseline / timing.nanos()),
                    timing.forks().nanos().stream()
                            .map(nanos -> Table.number(baseline / nanos))
                            .collect(Collectors.joining(", ")),
                    Long.toString(timing.bytesPerCall()),
                    verdict(
                            "≥ " + workload.target + "×, 0 bytes",
                            worst >= workload.target && timing.bytesPerCall() == 0));
        }
    }

    static void brownian(Bench bench) throws IOException {
        Table table = new Table("Workload", "White noise", "Brownian", "Share kept", "Bytes per call", "Target");
        for (Workload workload : bench.workloads) {
            Job walk = workload.job().withSeries(HardSeries.BROWNIAN);
            double white = speedUp(bench, workload.job());
            double brownian = speedUp(bench, walk);
            table.row(
                    workload.label,
                    ratio(white),
                    ratio(brownian),
                    Table.number(brownian / white),
                    Long.toString(bench.alone(walk, 1).bytesPerCall()),
                    verdict("≥ 0.5", brownian >= white / 2));
        }
    }

    static void hardSeries(Bench bench) throws IOException {
        List<String> headings = new ArrayList<>(List.of("Series"));
        List<List<String>> rows = Arrays.stream(HardSeries.values())
                .<List<String>>map(series -> new ArrayList<>(List.of(series.label())))
                .toList();
        List<String> verdicts = new ArrayList<>(List.of("Target"));
        for (Workload workload : bench.workloads) {
            List<Job> jobs = Arrays.stream(HardSeries.values())
                    .map(workload.job()::withSeries)
                    .toList();
            double[] nanos = bench.inTurns(jobs);
            double worst = Double.POSITIVE_INFINITY;
            for (int i = 0; i < nanos.length; i++) {
                double speedUp = bench.baseline.nanos(jobs.get(i), bench.quick ? 0.02 : 0.2) / nanos[i];
                rows.get(i).add(ratio(speedUp));
                worst = Math.min(worst, speedUp);
            }
            headings.add(workload.label);
            verdicts.add(verdict("≥ 0.5×", worst >= 0.5));
        }
        Table table = new Table(headings);
        rows.forEach(table::row);
        table.row(verdicts);
    }

    static void batch(Bench bench) throws IOException {
        double baseline = bench.baselineNanos(Workload.LATENCY.job());
        double each = bench.alone(BATCH, 1).nanos() / BATCH.batch();
        Table table = new Table("Batch", "Baseline per series", "fluct per series", "Ratio", "Target");
        table.row(
                "10,000 × 1,024",
                time(baseline),
                time(each),
                ratio(baseline / each),
                verdict("≥ 6×", baseline / each >= 6));
    }

    private static double speedUp(Bench bench, Job job) throws IOException {
        return bench.baselineNanos(job) / bench.alone(job, 1).nanos();
    }
}
