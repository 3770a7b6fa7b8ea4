package io.fluct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.fluct.testing.Contract;
import io.fluct.testing.HardSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reading of a live analyser is the exact result for the samples that it covers. */
class LiveContractTest {
    private static final int[] SCALES = {5, 17, 41};
    private static final List<Detrending> METHODS = List.of(
            Detrending.dfa(0),
            Detrending.dfa(1),
            Detrending.dfa(3),
            Detrending.dfa(0).withSegments(Segments.overlapping(0.5)),
            Detrending.dfa(2).withSegments(Segments.SLIDING),
            Detrending.dfa(1).withSegments(Segments.overlapping(0.75)).withAverage(Average.RMS),
            Detrending.dfa(0).withInput(Input.PATH),
            Detrending.dfa(1).withInput(Input.PATH),
            Detrending.dma(0),
            Detrending.dma(0, 0),
            Detrending.dma(0, 0.8),
            Detrending.dma(1, 1),
            Detrending.dma(2),
            Detrending.dma(0, 0.3).withInput(Input.PATH),
            Detrending.dma(2, 0.3).withInput(Input.PATH));

    static double[] read(LiveAnalyzer analyzer) {
        double[] fluctuation = new double[analyzer.scales().length];
        analyzer.fluctuation(fluctuation);
        return fluctuation;
    }

    /** The buffer holds 4,506 samples, so it is compacted twice. The series share out the methods. */
    @ParameterizedTest
    @MethodSource(Cases.HARD_SERIES)
    void anyCuttingIntoPushesGivesTheBatchResult(HardSeries kind) {
        double[] series = kind.generate(8500);
        Random random = new Random(Cases.turn(kind));
        int early = 41 + random.nextInt(300);
        Contract atFirst = new Contract(Arrays.copyOf(series, early));
        Contract atLast = new Contract(series);
        for (int i = Cases.turn(kind) % 4; i < METHODS.size(); i += 4) {
            Detrending method = METHODS.get(i);
            for (Kernel kernel : Contract.kernels()) {
                LiveAnalyzer analyzer = LiveAnalyzer.accumulating(method, Scales.of(SCALES), kernel);
                pushInPieces(analyzer, series, early, random);
                atFirst.check(kernel.toString(), method, SCALES, read(analyzer));
                pushInPieces(analyzer, series, series.length, random);
                atLast.check(kernel.toString(), method, SCALES, read(analyzer));
            }
        }
        atFirst.assertMet();
        atLast.assertMet();
    }

    private static void pushInPieces(LiveAnalyzer analyzer, double[] series, int end, Random random) {
        for (int at = (int) analyzer.count(); at < end; at = (int) analyzer.count()) {
            int size = Math.min(end - at, random.nextInt(1 << random.nextInt(13)));
            if (size == 0) {
                analyzer.push(series[at]);
            } else {
                analyzer.push(series, at, size);
            }
            if (analyzer.ready() && random.nextBoolean()) {
                read(analyzer);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Cases.HARD_SERIES)
    void aRollingWindowIsRightAtEveryStep(HardSeries kind) {
        int window = 64;
        double[] series = kind.generate(140);
        List<Detrending> methods = List.of(
                Detrending.dfa(1),
                Cases.turn(kind) % 2 == 0
                        ? Detrending.dma(0)
                        : Detrending.dfa(2).withSegments(Segments.BOTH),
                METHODS.get(Cases.turn(kind)));
        List<LiveAnalyzer> analyzers = methods.stream()
                .flatMap(method -> Contract.kernels().stream().map(k -> method.plan(window, Scales.of(SCALES), k)))
                .map(LiveAnalyzer::rolling)
                .toList();
        for (int end = 1; end <= series.length; end++) {
            for (LiveAnalyzer analyzer : analyzers) {
                analyzer.push(series[end - 1]);
                assertEquals(end >= window, analyzer.ready());
            }
            if (end >= window) {
                Contract contract = new Contract(Arrays.copyOfRange(series, end - window, end));
                for (int i = 0; i < analyzers.size(); i++) {
                    Detrending method = methods.get(i / Contract.kernels().size());
                    contract.check("at " + end, method, SCALES, read(analyzers.get(i)));
                }
                contract.assertMet();
            }
        }
    }

    /** Whole milliseconds add up exactly, so the window is known. The buffer is compacted after 4,096 beats. */
    @ParameterizedTest
    @MethodSource("io.fluct.testing.Contract#kernels")
    void twoMinutesOfHeartbeatsShowNothingUntilTheyAreFull(Kernel kernel) {
        double[] beats = HardSeries.HEARTBEATS.generate(4300);
        int[] scales = {5, 9, 15};
        for (Detrending method : List.of(Detrending.dfa(1), Detrending.dma(0, 0))) {
            LiveAnalyzer analyzer = LiveAnalyzer.rollingByDuration(method, 120_000, Scales.of(scales), kernel);
            int start = 0;
            double inWindow = 0;
            for (int end = 1; end <= beats.length; end++) {
                analyzer.push(beats[end - 1]);
                inWindow += beats[end - 1];
                while (inWindow > 120_000) {
                    inWindow -= beats[start++];
                }
                if (start == 0 && inWindow < 120_000) {
                    assertFalse(analyzer.ready() || analyzer.hasAlpha());
                    Cases.assertBadSeries(analyzer::alpha, "no reading yet");
                } else if (end < 180 || end > 4270) {
                    assertEquals(end - start, analyzer.length());
                    new Contract(Arrays.copyOfRange(beats, start, end))
                            .check("at " + end, method, scales, read(analyzer))
                            .assertMet();
                }
            }
        }
    }
}
