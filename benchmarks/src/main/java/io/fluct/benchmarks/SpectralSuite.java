package io.fluct.benchmarks;

import io.fluct.Detrending;
import io.fluct.Fft;
import io.fluct.Fluct;
import io.fluct.Kernel;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Segments;
import io.fluct.Series;
import io.fluct.testing.HardSeries;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The spectral kernel against the time-domain one. Calls are long, so rivals take turns and their best times count. */
final class SpectralSuite {
    private static final int LARGEST_SCALE = 4097;
    private static final Detrending DMA2 = Detrending.dma(2);
    private static final Kernel TIME_DOMAIN = Fluct.simd().enabled() ? Kernel.SIMD : Kernel.SCALAR;

    private final Table table = new Table("Measurement", "Result", "Comparison", "Target");

    private SpectralSuite() {}

    static void run(Bench bench) throws IOException {
        Probe.output("-Xmx1g", SpectralSuite.class, bench.quick).forEach(System.out::println);
    }

    /** The measured JVM: takes whether to be quick, and prints the table. */
    public static void main(String[] arguments) {
        boolean quick = Boolean.parseBoolean(arguments[0]);
        SpectralSuite suite = new SpectralSuite();
        suite.everyOddScale(HardSeries.WHITE.generate(quick ? 1 << 21 : 1 << 24));
        double[] series = HardSeries.WHITE.generate(1 << 20);
        suite.crossover("DMA2", DMA2, series);
        suite.crossover("DMA4", Detrending.dma(4), series);
        suite.crossover("sliding DFA1", Detrending.dfa(1).withSegments(Segments.SLIDING), series);
        suite.crossover("sliding FA", Detrending.fa().withSegments(Segments.SLIDING), series);
    }

    private void everyOddScale(double[] series) {
        Scales scales = oddScales((LARGEST_SCALE - 3) / 2);
        long before = liveHeap();
        List<Plan> plans = new ArrayList<>(List.of(DMA2.plan(series.length, scales, Kernel.SPECTRAL, Fft.JAVA)));
        int handedBack = plans.getFirst().analyze(Series.of(series)).handedBack().length;
        double megabytes = (liveHeap() - before) / 1e6;
        Plan automatic = DMA2.plan(series.length, scales, Kernel.SPECTRAL);
        if (automatic.fft().orElseThrow() == Fft.FFTW) {
            plans.add(automatic);
        }
        double[] spectral = bestNanos(series, 10, plans);
        // The long call is made once, so a short one warms it up.
        bestNanos(series, 1, List.of(DMA2.plan(series.length, oddScales(40), TIME_DOMAIN)));
        double direct = bestNanos(series, 1, List.of(DMA2.plan(series.length, scales, TIME_DOMAIN)))[0];
        long start = System.nanoTime();
        DMA2.plan(series.length, scales, Kernel.SPECTRAL, Fft.JAVA);
        double planning = (double) (System.nanoTime() - start);

        table.row("DMA2, N = " + series.length + ", 2,047 scales: time domain", Table.time(direct), "", "");
        compare("Spectral, Java FFT", spectral[0], direct, "the time domain", 20);
        if (plans.size() > 1) {
            compare("Spectral, FFTW", spectral[1], spectral[0], "the Java FFT", 1.5);
        } else {
            table.row("Spectral, FFTW", "cannot run", "", Table.verdict("1.5×", false));
        }
        table.row("Planning", Table.time(planning), "", "");
        table.row(
                "Heap that a plan holds", Table.number(megabytes) + " MB", "", Table.verdict("64 MB", megabytes < 64));
        table.row("Scales handed back", Integer.toString(handedBack), "", Table.verdict("0", handedBack == 0));
    }

    /** Times both kernels at the fewest scales for which the planner picks the spectral one. */
    private void crossover(String label, Detrending method, double[] series) {
        int count = 2;
        while (method.plan(series.length, oddScales(count)).kernel() != Kernel.SPECTRAL) {
            count++;
        }
        List<Plan> plans = List.of(
                method.plan(series.length, oddScales(count), TIME_DOMAIN),
                method.plan(series.length, oddScales(count), Kernel.SPECTRAL, Fft.JAVA));
        double[] nanos = bestNanos(series, 40, plans);
        table.row(
                "Crossover of " + label + ", N = 2^20, scales up to 4,097",
                count + " scales",
                Table.ratio(nanos[0] / nanos[1]) + " the time domain's " + Table.time(nanos[0]),
                Table.verdict("1×", nanos[0] >= nanos[1]));
    }

    /** Evenly spaced, ending at the largest scale. */
    private static Scales oddScales(int count) {
        int step = 2 * ((LARGEST_SCALE - 3) / 2 / count);
        return Scales.of(IntStream.range(0, count)
                .map(i -> LARGEST_SCALE - (count - 1 - i) * step)
                .toArray());
    }

    private static double[] bestNanos(double[] series, int rounds, List<Plan> plans) {
        double[] best = new double[plans.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < best.length; i++) {
                double[] fluctuation = new double[plans.get(i).scales().length];
                long start = System.nanoTime();
                plans.get(i).execute(series, fluctuation);
                best[i] = Math.min(best[i], (double) (System.nanoTime() - start));
            }
        }
        return best;
    }

    private static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private void compare(String label, double nanos, double rivalNanos, String rival, double target) {
        double speed = rivalNanos / nanos;
        table.row(
                label,
                Table.time(nanos),
                Table.ratio(speed) + " " + rival,
                Table.verdict(Table.ratio(target), speed >= target));
    }
}
