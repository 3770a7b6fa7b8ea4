package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.number;
import static io.fluct.benchmarks.Table.ratio;
import static io.fluct.benchmarks.Table.time;
import static io.fluct.benchmarks.Table.verdict;

import com.sun.management.ThreadMXBean;
import io.fluct.CrossAnalysis;
import io.fluct.Detrending;
import io.fluct.MultifractalAnalysis;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Series;
import io.fluct.testing.HardSeries;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The methods that build on DFA1, against the C baseline's DFA1. Each has a JVM to itself. */
final class FamilySuite {
    private static final int GROWTH = 8;

    /** Linear cost stays near 1 per sample, with room for a series that has left the cache; quadratic cost gives 8. */
    private static final double MOST_GROWTH = 1.5;

    private static final double[] Q =
            IntStream.rangeClosed(-10, 10).mapToDouble(i -> i / 2.0).toArray();

    private enum Member {
        CDFA("CDFA1", 1),
        DCCA("DCCA1", 1),
        MULTIFRACTAL("Multifractal DFA1, 21 q", 3);

        final String label;
        final int target;

        Member(String label, int target) {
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

    static Table run(Bench bench) throws IOException {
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
            double[] found =
                    Subprocess.run(Jvm.command("-Xmx1g", FamilySuite.class, member.name(), bench.quick ? "2" : "4"))
                            .stream()
                            .mapToDouble(Double::parseDouble)
                            .toArray();
            double timeGrowth = found[2] / found[0] / GROWTH;
            double memoryGrowth = found[3] / found[1] / GROWTH;
            table.row(
                    member.label,
                    time(baseline),
                    time(found[0]),
                    ratio(found[0] / baseline),
                    verdict("≤ " + member.target + "×", found[0] <= member.target * baseline),
                    number(found[1] / 1e6) + " MB",
                    ratio(timeGrowth),
                    ratio(memoryGrowth),
                    verdict("≤ " + MOST_GROWTH + "×", Math.max(timeGrowth, memoryGrowth) <= MOST_GROWTH));
        }
        return table;
    }

    /** The measured JVM: takes a member and the seconds for each length, and prints time and bytes at both lengths. */
    public static void main(String[] arguments) {
        int length = Workload.DFA1.job().length();
        for (int samples : new int[] {length, GROWTH * length}) {
            measure(Member.valueOf(arguments[0]), samples, Long.parseLong(arguments[1]) * 1_000_000_000);
        }
    }

    private static void measure(Member member, int length, long nanos) {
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
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long before = threads.getCurrentThreadAllocatedBytes();
        requireWhite(member.exponent(member.plan(length), x, y));
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        System.out.println(best);
        System.out.println(bytes);
    }

    private static void requireWhite(double exponent) {
        if (!(Math.abs(exponent - 0.5) < 0.1)) {
            throw new IllegalStateException("white noise gave the exponent " + exponent);
        }
    }
}
