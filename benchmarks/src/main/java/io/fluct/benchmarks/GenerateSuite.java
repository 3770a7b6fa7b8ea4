package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.ratio;
import static io.fluct.benchmarks.Table.time;
import static io.fluct.benchmarks.Table.verdict;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The time to draw a path, against the time that the C baseline takes to analyse one as long. */
final class GenerateSuite {
    private static final String FGN = "fgn:0.7";

    private GenerateSuite() {}

    static void run(Bench bench) throws IOException {
        Table table = new Table("Process", "N", "Baseline DFA1", "One path", "Time ratio", "Target");
        row(bench, table, FGN, Workload.LATENCY);
        for (String process : List.of(FGN, "arfima:0.3,ar=0.5", "ar:0.6")) {
            row(bench, table, process, Workload.DFA1);
        }
    }

    private static void row(Bench bench, Table table, String process, Workload workload) throws IOException {
        String length = Integer.toString(workload.job().length());
        double baseline = bench.baselineNanos(workload.job());
        double path = bench.jmh.nanos(GenerateBenchmark.class, Map.of("process", process, "length", length));
        boolean hasTarget = process.equals(FGN) && workload == Workload.DFA1;
        table.row(
                "`" + process + "`",
                length,
                time(baseline),
                time(path),
                ratio(path / baseline),
                hasTarget ? verdict("≤ 2×", path <= 2 * baseline) : "");
    }
}
