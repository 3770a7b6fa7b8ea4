package io.fluct;

import static io.fluct.Cases.assertBadSeries;
import static io.fluct.Cases.assertWrongUsage;
import static io.fluct.LiveContractTest.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.testing.HardSeries;
import io.fluct.testing.Reference;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LiveAnalyzerTest {
    private static final Dfa DFA1 = Detrending.dfa(1);
    private static final Scales SCALES = Scales.of(4, 16);
    private static final double[] BEATS = HardSeries.HEARTBEATS.generate(400);

    static List<Supplier<LiveAnalyzer>> kinds() {
        return List.of(
                () -> LiveAnalyzer.rolling(DFA1.plan(128, SCALES)),
                () -> LiveAnalyzer.rollingByDuration(DFA1, 120_000, SCALES),
                () -> LiveAnalyzer.accumulating(DFA1, SCALES));
    }

    private static LiveAnalyzer fed(LiveAnalyzer analyzer, double[] samples) {
        analyzer.push(samples, 0, samples.length);
        return analyzer;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void whatIsRefusedLeavesTheStateIntact(Supplier<LiveAnalyzer> kind) {
        LiveAnalyzer analyzer = kind.get();
        analyzer.push(BEATS, 0, 390);
        assertBadSeries(() -> analyzer.push(Double.NaN), 390, "NaN");
        assertBadSeries(() -> analyzer.push(new double[] {900, 700, Double.POSITIVE_INFINITY}, 0, 3), 392);
        assertThrows(IndexOutOfBoundsException.class, () -> analyzer.push(BEATS, 390, 11));
        analyzer.push(BEATS, 390, 10);
        assertEquals(400, analyzer.count());
        assertArrayEquals(read(fed(kind.get(), BEATS)), read(analyzer));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aResetForgetsEverythingAndAFlatStreamHasNoSlope(Supplier<LiveAnalyzer> kind) {
        LiveAnalyzer analyzer = fed(kind.get(), Cases.series(2000, _ -> 812.3));
        assertTrue(analyzer.ready());
        assertFalse(analyzer.hasAlpha());
        assertBadSeries(analyzer::alpha, "zero");
        analyzer.reset();
        assertFalse(analyzer.ready());
        assertArrayEquals(read(fed(kind.get(), BEATS)), read(fed(analyzer, BEATS)));
    }

    @Test
    void anOutlierLeavesNoTrace() {
        for (Supplier<LiveAnalyzer> kind : kinds().subList(0, 2)) {
            double[] spiked = BEATS.clone();
            spiked[230] = 1e300;
            LiveAnalyzer analyzer = kind.get();
            for (double sample : spiked) {
                analyzer.push(sample);
                analyzer.hasAlpha();
            }
            LiveAnalyzer clean = fed(kind.get(), BEATS);
            assertArrayEquals(read(clean), read(analyzer));
            assertEquals(clean.alpha(), analyzer.alpha());
        }
    }

    @ParameterizedTest
    @MethodSource(Cases.HARD_SERIES)
    void theSlopeIsThatOfTheExactValues(HardSeries kind) {
        double[] series = kind.generate(400);
        Reference exact = new Reference(series);
        double slope = Math.log(exact.fluctuation(DFA1, 16) / exact.fluctuation(DFA1, 4)) / Math.log(4);
        assertEquals(slope, fed(LiveAnalyzer.accumulating(DFA1, SCALES), series).alpha(), 1e-8);
        assertEquals(
                slope, fed(LiveAnalyzer.rolling(DFA1.plan(400, SCALES)), series).alpha(), 1e-8);
    }

    @Test
    void largeWeightsMakeNoSlopeOutOfRounding() {
        LiveAnalyzer analyzer =
                LiveAnalyzer.rolling(Detrending.shape(5e5, -1e6, 5e5).plan(300, Scales.of(6, 30)));
        assertFalse(fed(analyzer, Cases.series(400, t -> 0.1 * t)).hasAlpha());
        assertTrue(fed(analyzer, BEATS).hasAlpha());
    }

    @Test
    void anIntervalMustBePositiveAndAGapEmptiesTheWindow() {
        LiveAnalyzer analyzer = fed(LiveAnalyzer.rollingByDuration(DFA1, 120_000, SCALES), BEATS);
        assertBadSeries(() -> analyzer.push(0), 400, "positive");
        assertTrue(analyzer.hasAlpha());
        analyzer.push(119_999);
        assertEquals(1, analyzer.length());
        assertFalse(analyzer.hasAlpha());
    }

    @Test
    void decimalIntervalsFillALongWindowExactly() {
        for (double interval : new double[] {0.1, 0.3, 0.6, 0.8}) {
            int length = (int) Math.round(86_400 / interval);
            LiveAnalyzer analyzer = LiveAnalyzer.rollingByDuration(DFA1, 86_400, SCALES);
            assertFalse(fed(analyzer, Cases.series(length - 1, _ -> interval)).ready());
            analyzer.push(interval);
            assertTrue(analyzer.ready());
            assertEquals(length, analyzer.length());
        }
    }

    @Test
    void whatAStreamCannotDoIsRefused() {
        assertWrongUsage(() -> LiveAnalyzer.accumulating(DFA1, Scales.defaults()), "name the scales");
        assertWrongUsage(() -> LiveAnalyzer.accumulating(DFA1.withSegments(Segments.BOTH), SCALES), "both ends");
        assertWrongUsage(() -> LiveAnalyzer.accumulating(Detrending.dfa(0).withAverage(Average.RMS), SCALES), "mean");
        assertWrongUsage(() -> LiveAnalyzer.accumulating(DFA1, Scales.of(1 << 21)), LiveAnalyzer.MAX_SCALE);
        assertWrongUsage(() -> LiveAnalyzer.rollingByDuration(DFA1, Double.NaN, SCALES), "duration");
        assertBadSeries(fed(LiveAnalyzer.accumulating(DFA1, Scales.of(4)), BEATS)::alpha, "two scales");
    }

    @Test
    void aWarmUpKeepsTheSamples() {
        LiveAnalyzer analyzer = fed(LiveAnalyzer.rollingByDuration(DFA1, 120_000, SCALES, Kernel.SCALAR), BEATS);
        double[] before = read(analyzer);
        analyzer.warmUp();
        assertEquals(400, analyzer.count());
        assertArrayEquals(before, read(analyzer));
    }
}
