package io.fluct.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.Average;
import io.fluct.Detrending;
import io.fluct.Dfa;
import io.fluct.Input;
import io.fluct.Scales;
import io.fluct.Segments;
import io.fluct.SeriesException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TheoryClosedFormTest {
    private static double mean(Detrending method, GaussianProcess process, int length, int scale) {
        return FluctuationTheory.of(method, length, Scales.of(scale)).mean(process)[0];
    }

    private static double variance(Detrending method, GaussianProcess process, int length, int scale) {
        return FluctuationTheory.of(method, length, Scales.of(scale))
                .variance(process)[0]
                .value();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 41, 100_001})
    void whiteNoiseAndItsWalk(int scale) {
        double s = scale;
        int n = 3 * scale + 1;
        GaussianProcess white = Processes.white();
        GaussianProcess walk = Processes.fbm(0.5);
        assertEquals(1, mean(Detrending.dfa(1), white, n, scale) / ((s * s - 4) / (15 * s)), 1e-12);
        assertEquals(1, mean(Detrending.dma(0), white, n, scale) / ((s * s - 1) / (12 * s)), 1e-10);
        assertEquals(1, mean(Detrending.fa(), white, n, scale) / (s * (1 - s / n)), 1e-12);
        assertEquals(1, mean(Detrending.dfa(1), walk, n, scale) / ((s * s - 4) * (s * s + 5) / (420 * s)), 1e-11);

        // The residual of a white path is a projection of rank s - 2.
        Detrending ofPath = Detrending.dfa(1).withInput(Input.PATH);
        assertEquals((s - 2) / s, mean(ofPath, white, n, scale), 1e-10);
        assertEquals(1, variance(ofPath, white, n, scale) / (2 * (s - 2) / (3 * s * s)), 1e-9);

        // The eigenvalues of a segment of DFA0 are 1/(4s·sin²(πk/2s)).
        double squares = IntStream.range(1, scale)
                .mapToDouble(k -> Math.pow(4 * s * Math.pow(Math.sin(Math.PI * k / (2 * s)), 2), -2))
                .sum();
        assertEquals(1, variance(Detrending.dfa(0).withInput(Input.PATH), walk, n, scale) / (2 * squares / 3), 1e-11);
    }

    @Test
    void weightsOfDfa0AreThoseOfHoell() {
        int s = 41;
        EquivalentFilter filter = EquivalentFilter.of(Detrending.dfa(0), s, s);
        for (int i = 1; i <= s; i++) {
            for (int j = i; j <= s; j++) {
                assertEquals((i - 1.0) * (s - j + 1) / (s * s), filter.productWeights(i - 1)[j - 1], 1e-14);
            }
            assertEquals((i <= 17 ? 1 : 0) - (s - i + 1.0) / s, filter.omega(16)[i - 1], 1e-14);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 0.7, 0.9})
    void largeScalesReachThePublishedPrefactors(double h) {
        int scale = 20_001;
        double unit = Math.pow(scale, 2 * h);
        assertEquals(1, mean(Detrending.dfa(1), Processes.fgn(h), scale, scale) / unit / Prefactors.dfa1(h), 1e-5);
        for (int order = 0; order <= 1; order++) {
            for (double theta : new double[] {0, 0.2, 0.5, 1}) {
                Detrending method = Detrending.dma(order, theta).withInput(Input.PATH);
                double limit = Prefactors.dma(order, theta, h);
                assertEquals(1, mean(method, Processes.fbm(h), scale, scale) / unit / limit, 1e-3, method.toString());
            }
            assertEquals(
                    (Math.pow(2, 1 - 2 * h) * (h + 1) - 1) / (2 * (h + 1) * (2 * h + 1)),
                    Prefactors.dma(order, 0.5, h),
                    1e-14);
        }
        assertEquals(1 / (2 * (h + 1)), Prefactors.dma(0, 1, h), 1e-14);
        assertEquals((1 - h) / ((h + 1) * (h + 2)), Prefactors.dma(1, 0, h), 1e-14);
    }

    @Test
    void thePrefactorOfAMethodIsThatOfWhiteNoiseOrOfThePapers() {
        GaussianProcess white = Processes.fgn(0.5);
        assertEquals(1 / 15.0, Prefactors.of(Detrending.dfa(1), white).orElseThrow(), 1e-15);
        assertEquals(1 / 12.0, Prefactors.of(Detrending.dma(0), white).orElseThrow(), 1e-15);
        GaussianProcess noise = Processes.fgn(0.7);
        Detrending sliding = Detrending.dfa(1).withSegments(Segments.SLIDING);
        assertEquals(0.3 / (2.4 * 1.7 * 2.7), Prefactors.of(sliding, noise).orElseThrow(), 1e-15);
        assertEquals(1 / 3.4, Prefactors.of(Detrending.dma(0, 0), noise).orElseThrow(), 1e-15);
        assertEquals(
                0.3 / (1.7 * 2.7), Prefactors.of(Detrending.dma(1, 1), noise).orElseThrow(), 1e-15);
    }

    @Test
    void otherMethodsAndProcessesHaveNoPrefactor() {
        GaussianProcess noise = Processes.fgn(0.7);
        Dfa dfa = Detrending.dfa(1);
        for (Detrending method : List.of(
                Detrending.dfa(2),
                Detrending.dma(2),
                Detrending.cdfa(1),
                dfa.withAverage(Average.RMS),
                dfa.withInput(Input.PATH),
                dfa.inFrames(100, 50))) {
            assertEquals(OptionalDouble.empty(), Prefactors.of(method, noise), method.toString());
        }
        for (GaussianProcess process : List.of(Processes.fbm(0.7), Processes.arfima(0.2), noise.times(2))) {
            assertEquals(OptionalDouble.empty(), Prefactors.of(dfa, process), process.toString());
        }
    }

    @Test
    void aLinearTrendLeavesItsKnownBias() {
        double s = 50;
        double[] line = Trends.polynomial(7, 1000).values(1000);
        assertEquals(
                (s * s - 1) * (s * s - 4) / 720,
                FluctuationTheory.of(Detrending.dfa(1), 1000, Scales.of(50)).bias(line)[0],
                1e-8);
        assertEquals(
                0, FluctuationTheory.of(Detrending.dfa(2), 1000, Scales.of(50)).bias(line)[0], 1e-18);
    }

    @Test
    void oneWindowOfFaHasNothingLeft() {
        assertEquals(0, mean(Detrending.fa(), Processes.fbm(0.7), 30, 30), 1e-9);
        assertEquals(0, variance(Detrending.fa(), Processes.fgn(0.7), 30, 30), 1e-9);
    }

    @Test
    void whatHasNoTheoryIsRefused() {
        Detrending dfa = Detrending.dfa(1);
        FluctuationTheory theory = FluctuationTheory.of(dfa, 100, Scales.of(10));
        assertRefused("quadratic", () -> mean(Detrending.dfa(1).withAverage(Average.RMS), Processes.white(), 99, 9));
        assertRefused("positive definite", () -> theory.mean(new Own(1, -3)));
        assertRefused("NaN", () -> theory.variance(new Own(1, Double.NaN)));
        assertRefused("overflow", () -> theory.variance(new Own(1e200, 0)));
        assertRefused("100", () -> theory.bias(new double[99]));
        assertRefused("16777216", () -> variance(dfa, Processes.white(), 1 << 25, 10));
        assertRefused("too long", () -> variance(Detrending.fa().inFrames(100, 1), Processes.white(), 1 << 20, 10));
        assertRefused("0.5", () -> EquivalentFilter.of(dfa, 100, 10).response(0.6));
        assertRefused("from 0 to 9", () -> EquivalentFilter.of(dfa, 100, 10).omega(10));
        assertRefused("order", () -> Prefactors.dma(2, 0.5, 0.5));
        assertThrows(SeriesException.class, () -> FluctuationTheory.of(dfa, 9, Scales.of(10)));
    }

    private static void assertRefused(String mention, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(mention), message);
    }

    private record Own(double variance, double atLagOne) implements GaussianProcess {
        @Override
        public double alpha() {
            return 0.5;
        }

        @Override
        public double[] autocovariances(int count) {
            return Arrays.copyOf(new double[] {variance, atLagOne}, count);
        }
    }
}
