package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.number;
import static io.fluct.benchmarks.Table.ratio;
import static io.fluct.benchmarks.Table.time;
import static io.fluct.benchmarks.Table.verdict;

import io.fluct.CrossAnalysis;
import io.fluct.Detrending;
import io.fluct.MultifractalAnalysis;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Series;
import io.fluct.testing.HardSeries;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The methods that build on DFA1, against the C baseline's DFA1. Each has a JVM to itself. */
final class FamilySuite {
    private static final int GROWTH = 8;

    /** Linear cost stays near 1 per sample, with room for a series that has left the cache; quadratic cost gives 8. */
    private static final double MOST_GROWTH = 1.5;

    private static final double[] Q =
            IntStream.rangeClosed(-10, 10).mapToDouble(i -> i / 2.0).toArray();

    private enum Member {
        CDFA("CDFA1", 0.35),
        DCCA("DCCA1", 0.35),
        MULTIFRACTAL("Multifractal DFA1, 21 q", 0.6);

        final String label;
        final double target;

        Member(String label, double target) {
            this.label = label;
            this.target = target;
        }

        Plan plan(long length) {
            Detrending method = this == CDFA ? Detrending.cdfa(1) : Detrending.dfa(1);
            return method.plan(length, Scales.of(Workload.DFA1.job().scales()));
        }

        double exponent(Plan plan, Series x, Series y) {
            return switch (this) {
                case CDFA -> plan.analyze(x).alpha();
                case DCCA -> CrossAnalysis.of(plan, x, y).amplitude().alpha();
                case MULTIFRACTAL ->
                    MultifractalAnalysis.of(plan, x, Q).spectrum().h()[Q.length / 2];
            };
        }
    }

    private FamilySuite() {}

    static void run(Bench bench) throws IOException {
        Table table = new Table(
                "Method",
                "Baseline DFA1",
                "Time",
                "Time ratio",
                "Target",
                "Memory",
                "Time growth",
                "Memory growth",
                "Linear");
        double baseline = bench.baselineNanos(Workload.DFA1.job());
        for (Member member : Member.values()) {
            List<Probe> probes = Probe.repeat(bench.forks(), "-Xmx1g", FamilySuite.class, member);
            double nanos = Probe.median(probes, "short time");
            double bytes = Probe.median(probes, "short bytes");
            double timeGrowth = Probe.median(probes, "long time") / nanos / GROWTH;
            double memoryGrowth = Probe.median(probes, "long bytes") / bytes / GROWTH;
            table.row(
                    member.label,
                    time(baseline),
                    time(nanos),
                    ratio(nanos / baseline),
                    verdict("≤ " + member.target + "×", nanos <= member.target * baseline),
                    number(bytes / 1e6) + " MB",
                    ratio(timeGrowth),
                    ratio(memoryGrowth),
                    verdict("≤ " + MOST_GROWTH + "×", Math.max(timeGrowth, memoryGrowth) <= MOST_GROWTH));
        }
    }

    /** The measured JVM: takes a member, and reports time and bytes. */
    public static void main(String[] arguments) {
        int length = Workload.DFA1.job().length();
        Member member = Member.valueOf(arguments[0]);
        measure("short", member, length, 11_000_000_000L);
        measure("long", member, GROWTH * length, 1_000_000_000);
    }

    private static void measure(String name, Member member, int length, long nanos) {
        double[] first = HardSeries.WHITE.generate(length);
        double[] second = HardSeries.WHITE.generate(length, 2);
        Arrays.setAll(second, t -> first[t] + second[t]);
        Series x = Series.of(first);
        Series y = Series.of(second);
        Plan plan = member.plan(length);
        long best = Long.MAX_VALUE;
        for (long end = System.nanoTime() + nanos; System.nanoTime() < end; ) {
            long start = System.nanoTime();
            requireWhite(member.exponent(plan, x, y));
            best = Math.min(best, System.nanoTime() - start);
        }
        long before = Probe.allocatedBytes();
        requireWhite(member.exponent(member.plan(length), x, y));
        long bytes = Probe.allocatedBytes() - before;
        Probe.report(name + " time", (double) best);
        Probe.report(name + " bytes", (double) bytes);
    }

    private static void requireWhite(double exponent) {
        if (!(Math.abs(exponent - 0.5) < 0.1)) {
            throw new IllegalStateException("white noise gave the exponent " + exponent);
        }
    }
}
