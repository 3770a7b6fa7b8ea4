package io.fluct.benchmarks;

import static io.fluct.benchmarks.Table.time;

import io.fluct.Detrending;
import io.fluct.Scales;
import io.fluct.stats.Calibration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The time that the calibrated estimate adds to an analysis. It reads F(s) alone, so no series is needed. */
final class CalibrationSuite {
    private static final Map<String, Detrending> METHODS = Map.of(
            "DFA1",
            Detrending.dfa(1),
            "DMA0",
            Detrending.dma(0),
            "CDFA1",
            Detrending.cdfa(1),
            "Haar",
            Detrending.haar());
    private static final int ROUNDS = 6;
    private static final int FITS = 5000;

    private CalibrationSuite() {}

    static void run(Bench bench) throws IOException {
        Table table = new Table("Method", "N", "New JVM", "Warm: prepare", "Warm: fit", "Target");
        for (String method : List.of("DFA1", "DMA0", "CDFA1", "Haar")) {
            for (int length : new int[] {4096, 1 << 24}) {
                List<Probe> forks = new ArrayList<>();
                for (int fork = 0; fork < (bench.quick ? 1 : 3); fork++) {
                    forks.add(Probe.run("-Xmx256m", CalibrationSuite.class, method, length));
                }
                double cold = median(forks, "first");
                table.row(
                        method,
                        Integer.toString(length),
                        time(cold),
                        time(median(forks, "prepare")),
                        time(median(forks, "fit")),
                        length == 4096 ? Table.verdict("≤ 0.3 s", cold <= 3e8) : Table.verdict("≤ 2 s", cold <= 2e9));
            }
        }
    }

    private static double median(List<Probe> forks, String figure) {
        return Times.median(forks.stream().map(fork -> fork.figure(figure)).toList());
    }

    /** The measured JVM: takes a method and a length, and times the first estimate and the best later ones. */
    public static void main(String[] arguments) {
        Detrending method = Objects.requireNonNull(METHODS.get(arguments[0]));
        int length = Integer.parseInt(arguments[1]);
        double[] fluctuation = Arrays.stream(Scales.defaults().resolve(method, length))
                .mapToDouble(scale -> Math.pow(scale, 0.7))
                .toArray();
        long start = System.nanoTime();
        double checksum = Calibration.of(method, length, Scales.defaults())
                .fit(fluctuation)
                .alpha();
        long first = System.nanoTime() - start;
        long prepare = Long.MAX_VALUE;
        long fits = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            start = System.nanoTime();
            Calibration calibration = Calibration.of(method, length, Scales.defaults());
            prepare = Math.min(prepare, System.nanoTime() - start);
            start = System.nanoTime();
            for (int i = 0; i < FITS; i++) {
                checksum += calibration.fit(fluctuation).modelP();
            }
            fits = Math.min(fits, System.nanoTime() - start);
        }
        Probe.report("first", (double) first);
        Probe.report("prepare", (double) prepare);
        Probe.report("fit", (double) fits / FITS);
        Probe.report("checksum", checksum);
    }
}
