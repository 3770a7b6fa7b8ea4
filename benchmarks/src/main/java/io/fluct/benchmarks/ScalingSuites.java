package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.number;
import static io.fluct.benchmarks.Table.ratio;
import static io.fluct.benchmarks.Table.time;
import static io.fluct.benchmarks.Table.verdict;

import io.fluct.Kernel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The suites that compare fluct with itself: across threads, lengths, windows and JVMs. */
final class ScalingSuites {
    private static final int WINDOW_SERIES_LENGTH = 1 << 20;
    private static final List<Integer> WINDOWS = List.of(9, 33, 257, 2049, 16_385, 262_145);
    private static final List<Method> SLIDING_METHODS =
            List.of(Method.DMA0, Method.DMA2, Method.DMA4, Method.SLIDING_DFA1, Method.SLIDING_DFA2);

    private ScalingSuites() {}

    static void threads(Bench bench) throws IOException {
        Map<String, Job> jobs = new LinkedHashMap<>();
        jobs.put("Batch, 10,000 × 1,024", BaselineSuites.BATCH);
        for (Workload workload : bench.longWorkloads()) {
            jobs.put(workload.label + ", N = 2^24", workload.jobAt(1 << 24));
        }
        Table table = new Table("Job", "One thread", "Two threads", "Ratio", "Target");
        for (Map.Entry<String, Job> job : jobs.entrySet()) {
            double[] nanos =
                    bench.inTurns(List.of(job.getValue(), job.getValue().withThreads(2)));
            double gain = nanos[0] / nanos[1];
            table.row(job.getKey(), time(nanos[0]), time(nanos[1]), ratio(gain), verdict("≥ 1.7×", gain >= 1.7));
        }
    }

    static void length(Bench bench) throws IOException {
        Table table = new Table("Workload", "N = 2^20", "N = 10 · 2^20", "Ratio", "Target");
        for (Workload workload : bench.longWorkloads()) {
            Job brief = workload.job();
            Job tenfold = brief.withLength(10 * brief.length());
            double[] nanos = bench.inTurns(List.of(brief, tenfold));
            double before = nanos[0] / brief.length();
            double after = nanos[1] / tenfold.length();
            table.row(
                    workload.label,
                    time(before),
                    time(after),
                    ratio(after / before),
                    verdict("≤ 1.3×", after <= 1.3 * before));
        }
    }

    static void read(Bench bench) throws IOException {
        Map<Integer, Double> readNanos = new LinkedHashMap<>();
        Table table = new Table("Workload", "One read", "fluct", "Reads' worth");
        for (Workload workload : bench.workloads) {
            int length = workload.job().length();
            Double read = readNanos.get(length);
            if (read == null) {
                read = bench.jmh.nanos(ReadBenchmark.class, Map.of("length", Integer.toString(length)));
                readNanos.put(length, read);
            }
            double analysis = bench.alone(workload.job(), 1).nanos();
            table.row(workload.label, time(read), time(analysis), number(analysis / read));
        }
    }

    static void fallback(Bench bench) throws IOException {
        Table table = new Table("JVM flag", "Workload", "Scalar", "Auto", "Ratio", "Target");
        for (String flag : List.of("-XX:TieredStopAtLevel=1", "-XX:-UseFMA")) {
            for (Workload workload : bench.workloads) {
                double[] nanos = bench.inTurns(List.of(workload.job().withKernel(Kernel.SCALAR), workload.job()), flag);
                table.row(
                        "`" + flag + "`",
                        workload.label,
                        time(nanos[0]),
                        time(nanos[1]),
                        ratio(nanos[1] / nanos[0]),
                        verdict("≤ 2×", nanos[1] <= 2 * nanos[0]));
            }
        }
    }

    static void window(Bench bench) throws IOException {
        List<String> headings = new ArrayList<>(List.of("Method"));
        WINDOWS.forEach(window -> headings.add("s = " + window));
        headings.add("Slowest to first");
        Table table = new Table(headings);
        for (Method method : SLIDING_METHODS) {
            double[] nanos = bench.inTurns(WINDOWS.stream()
                    .map(window -> Job.atScale(method, WINDOW_SERIES_LENGTH, window))
                    .toList());
            List<String> cells = new ArrayList<>(List.of(method.label));
            Arrays.stream(nanos).forEach(each -> cells.add(time(each / WINDOW_SERIES_LENGTH)));
            cells.add(ratio(Arrays.stream(nanos).max().orElseThrow() / nanos[0]));
            table.row(cells);
        }
    }
}
