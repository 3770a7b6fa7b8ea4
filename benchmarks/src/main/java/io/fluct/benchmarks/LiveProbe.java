package io.fluct.benchmarks;

import io.fluct.LiveAnalyzer;
import io.fluct.Scales;
import io.fluct.testing.HardSeries;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Measures one kind of live analyser in a new JVM, which is the only place where a first call exists. */
final class LiveProbe {
    static final String ROLLING = "rolling";
    static final String ACCUMULATING = "accumulating";

    private static final int PUSHES = 100_000_000;
    private static final int ROUNDS = 21;

    private LiveProbe() {}

    /** Takes the kind of analyser. */
    public static void main(String[] arguments) {
        Job job = Workload.LATENCY.job();
        Scales scales = Scales.of(job.scales());
        LiveAnalyzer analyzer = arguments[0].equals(ROLLING)
                ? LiveAnalyzer.rolling(job.method().detrending.plan(job.length(), scales))
                : LiveAnalyzer.accumulating(job.method().detrending, scales);
        measure(analyzer, job.length());
    }

    private static void measure(LiveAnalyzer analyzer, int window) {
        Driver driver = new Driver(analyzer);
        long start = System.nanoTime();
        analyzer.warmUp();
        long warmUp = System.nanoTime() - start;
        driver.push(window - 1);
        long first = driver.timeOneCall();

        long allocated = Probe.allocatedBytes();
        driver.pushAndRead(PUSHES / 100, 100);
        allocated = Probe.allocatedBytes() - allocated;

        long[] calls = new long[200_000];
        Arrays.setAll(calls, _ -> driver.timeOneCall());
        Arrays.sort(calls);
        Probe.report("warmUp", (double) warmUp);
        Probe.report("first", (double) first);
        Probe.report("bytes", (double) allocated);
        Probe.report("median", (double) calls[calls.length / 2]);
        Probe.report("99", (double) calls[calls.length / 100 * 99]);
        Probe.report("99.9", (double) calls[calls.length / 1000 * 999]);
        double[] readings = sortedRounds(100_000, count -> driver.pushAndRead(count, 1));
        Probe.report("reading", readings[ROUNDS / 2]);
        Probe.report("best", readings[0]);
        Probe.report("push", sortedRounds(1 << 19, driver::push)[ROUNDS / 2]);
        Probe.report("checksum", driver.checksum + analyzer.alpha());
    }

    /** The mean time of a call in each round. */
    private static double[] sortedRounds(int calls, IntConsumer round) {
        double[] times = new double[ROUNDS];
        for (int i = 0; i < ROUNDS; i++) {
            long start = System.nanoTime();
            round.accept(calls);
            times[i] = (double) (System.nanoTime() - start) / calls;
        }
        Arrays.sort(times);
        return times;
    }

    /** A class without strings: compiling a method makes the JVM allocate those of its class, on the measured thread. */
    private static final class Driver {
        private final double[] samples = HardSeries.WHITE.generate(1 << 14);
        private final LiveAnalyzer analyzer;
        private int next;
        private double checksum;

        Driver(LiveAnalyzer analyzer) {
            this.analyzer = analyzer;
        }

        long timeOneCall() {
            long start = System.nanoTime();
            pushAndRead(1, 1);
            return System.nanoTime() - start;
        }

        void pushAndRead(int readings, int pushesEach) {
            for (int i = 0; i < readings; i++) {
                push(pushesEach);
                checksum += analyzer.alpha();
            }
        }

        void push(int count) {
            for (int i = 0; i < count; i++) {
                analyzer.push(samples[next++ & (samples.length - 1)]);
            }
        }
    }
}
