package io.fluct.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.Average;
import io.fluct.Detrending;
import io.fluct.Fluct;
import io.fluct.Input;
import io.fluct.Kernel;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Segments;
import io.fluct.SeriesException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shares of seeded series are held to 3.5 binomial standard errors about their nominal values. */
class CalibrationTest {
    private static final Detrending DFA1 = Detrending.dfa(1);

    private static List<CalibratedFit> fits(Detrending method, int length, Scales scales, String process, int count) {
        Plan plan = method.plan(length, scales, Kernel.SCALAR);
        Calibration calibration = Calibration.of(method, length, scales);
        Sampler sampler = Processes.parse(process).prepare(length);
        double[] fluctuation = new double[plan.scales().length];
        List<CalibratedFit> fits = new ArrayList<>();
        for (int replicate = 0; replicate < count; replicate++) {
            plan.execute(sampler.sample(process.hashCode(), replicate), fluctuation);
            fits.add(calibration.fit(fluctuation));
        }
        return fits;
    }

    private static double share(List<CalibratedFit> fits, Predicate<CalibratedFit> test) {
        return (double) fits.stream().filter(test).count() / fits.size();
    }

    private static void assertCovers(double truth, List<CalibratedFit> fits) {
        double covered = share(fits, fit -> fit.low() <= truth && truth <= fit.high());
        assertEquals(0.95, covered, 3.5 * Math.sqrt(0.95 * 0.05 / fits.size()), "alpha " + truth);
    }

    private static void assertRefused(String mention, Executable call) {
        String message =
                String.valueOf(assertThrows(SeriesException.class, call).getMessage());
        assertTrue(message.contains(mention), message);
    }

    private static double[] curve(int length, IntToDoubleFunction fluctuation) {
        return Arrays.stream(Scales.defaults().resolve(DFA1, length))
                .mapToDouble(fluctuation)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fgn:0.1", "fgn:0.3", "fgn:0.5", "fgn:0.7", "fgn:0.9", "fbm:0.3", "fbm:0.7"})
    void theIntervalCoversOnShortSeries(String process) {
        for (Detrending method : List.of(DFA1, Detrending.dfa(2), Detrending.dma(0))) {
            assertCovers(Processes.parse(process).alpha(), fits(method, 256, Scales.defaults(), process, 1000));
        }
    }

    static List<Detrending> otherMethods() {
        return List.of(
                Detrending.dfa(0),
                Detrending.dfa(5).withSegments(Segments.BOTH),
                Detrending.dfa(1).withInput(Input.PATH),
                Detrending.dma(0, 0),
                Detrending.fa(),
                Detrending.fa().withInput(Input.PATH),
                Detrending.cdfa(1).combinedWith(2, 0.5),
                DFA1.inFrames(128, 64),
                Detrending.afa(1),
                Detrending.haar(),
                Detrending.lowessDma(1, 0.5));
    }

    @ParameterizedTest
    @MethodSource("otherMethods")
    void theIntervalCoversForOtherMethods(Detrending method) {
        String process = method.input() == Input.PATH ? "fbm:0.6" : "fgn:0.6";
        assertCovers(0.6, fits(method, 400, Scales.defaults(), process, 600));
    }

    @Test
    void theIntervalCoversForFewAndForManyScales() {
        for (Scales scales : List.of(Scales.range(4, 16), Scales.of(8, 16, 32), Scales.range(3, 300))) {
            assertCovers(0.7, fits(DFA1, 400, scales, "fgn:0.7", 600));
        }
    }

    /** Here the variance of F² falls more slowly than 1/N, so that of a short series cannot be scaled to it. */
    @Test
    void filtersCoverWhereTheSlowestWavesRule() {
        assertCovers(0.95, fits(Detrending.shape(2, 1), 8192, Scales.defaults(), "fgn:0.95", 600));
        List<CalibratedFit> walks = fits(Detrending.haar(), 4096, Scales.defaults(), "fbm:0.9", 600);
        assertTrue(share(walks, fit -> fit.low() <= 1.9 && 1.9 <= fit.high()) > 0.87);
    }

    @Test
    void aShapeThatAlmostAddsUpToZeroIsCalibratedAtTheGreatestLength() {
        Detrending method = Detrending.shape(-0.68, 0.71, -0.06).withSegments(Segments.BOTH);
        Scales scales = Scales.of(6, 12, 24, 48, 96, 192);
        // White noise gives each window the variance Σ w², which grows as s.
        double[] fluctuation = Arrays.stream(scales.resolve(method, Plan.MAX_LENGTH))
                .mapToDouble(Math::sqrt)
                .toArray();
        assertEquals(
                0.5,
                Calibration.of(method, Plan.MAX_LENGTH, scales).fit(fluctuation).alpha(),
                1e-5);
    }

    @Test
    void itIsUnbiasedAndItsTestTellsShortMemoryFromLong() {
        List<CalibratedFit> fits = fits(DFA1, 4096, Scales.defaults(), "fgn:0.7", 600);
        assertEquals(0.7, fits.stream().mapToDouble(CalibratedFit::alpha).sum() / fits.size(), 0.005);
        double squares =
                fits.stream().mapToDouble(fit -> Math.pow(fit.alpha() - 0.7, 2)).sum();
        assertTrue(Math.sqrt(squares / fits.size()) <= 0.016);
        assertEquals(0.05, share(fits, fit -> fit.modelP() < 0.05), 0.03);
        List<CalibratedFit> shortMemory = fits(DFA1, 4096, Scales.defaults(), "ar:0.6", 100);
        assertTrue(share(shortMemory, fit -> fit.modelP() < 0.05) >= 0.9);
        assertTrue(share(shortMemory, fit -> fit.warnings().toString().contains("short memory")) >= 0.9);
    }

    @Test
    void theClosedFormOfWhiteNoiseGivesOneHalfAtTheGreatestLength() {
        int[] scales = Scales.defaults().resolve(DFA1, Plan.MAX_LENGTH);
        double[] fluctuation = Arrays.stream(scales)
                .mapToDouble(s -> Math.sqrt((s - 4.0 / s) / 15))
                .toArray();
        CalibratedFit fit =
                Calibration.of(DFA1, Plan.MAX_LENGTH, Scales.defaults()).fit(fluctuation);
        assertTrue(fit.low() < 0.5 && 0.5 < fit.high() && fit.high() - fit.low() < 1e-5, fit.toString());
        assertEquals(List.of(), fit.warnings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.05, 0.995, 1.05, 1.5, 1.95})
    void theExpectedCurveGivesItsExponentUpToTheEdges(double alpha) {
        int length = 1 << 26;
        Scales scales = Scales.logSpaced(6, 3000, 15);
        GaussianProcess process = alpha < 1 ? Processes.fgn(alpha) : Processes.fbm(alpha - 1);
        double[] means = FluctuationTheory.of(Detrending.dfa(2), 6000, scales).mean(process);
        CalibratedFit fit = Calibration.of(Detrending.dfa(2), length, scales)
                .fit(Arrays.stream(means).map(Math::sqrt).toArray());
        assertEquals(alpha, fit.alpha(), 1e-4);
        assertTrue(fit.low() < alpha && alpha < fit.high(), fit.toString());
    }

    /** The means of Brownian motion over blocks of time 1, whose steps have the covariances 2/3 and 1/6. */
    private record BlockMeans(double alpha) implements GaussianProcess {
        @Override
        public double[] autocovariances(int count) {
            return new double[count];
        }

        @Override
        public double[] stepAutocovariances(int count) {
            return Arrays.copyOf(new double[] {2 / 3.0, 1 / 6.0}, count);
        }
    }

    @Test
    void theNoiseFamilyCarriesOnThroughOne() {
        Scales scales = Scales.logSpaced(4, 500, 15);
        double[] means = FluctuationTheory.of(DFA1, 1000, scales).mean(new BlockMeans(1.5));
        CalibratedFit fit = Calibration.of(DFA1, 1 << 26, scales)
                .fit(Arrays.stream(means).map(Math::sqrt).toArray());
        assertEquals(1.5, fit.alpha(), 1e-4);
        assertCovers(0.99, fits(DFA1, 1024, Scales.defaults(), "fgn:0.99", 600));
    }

    @Test
    void aMethodThatCannotSeeAWalkSaysSo() {
        Calibration calibration = Calibration.of(Detrending.fa(), 1024, Scales.defaults());
        Sampler walks = Processes.fbm(0.5).prepare(1024);
        for (int replicate = 0; replicate < 50; replicate++) {
            String said;
            try {
                said = calibration
                        .fit(Fluct.analyze(walks.sample(1, replicate), Detrending.fa()))
                        .warnings()
                        .toString();
            } catch (SeriesException e) {
                said = e.toString();
            }
            assertTrue(said.contains("cannot see beyond"), said);
        }
    }

    @Test
    void anyCurveGivesAnOrderedIntervalOrAReason() {
        Random random = new Random(1);
        Calibration calibration = Calibration.of(DFA1, 1000, Scales.defaults());
        int fitted = 0;
        for (int i = 0; i < 3000; i++) {
            double slope = random.nextDouble(-1, 3);
            double scatter = Math.pow(10, random.nextDouble(-4, 1));
            try {
                CalibratedFit fit = calibration.fit(
                        curve(1000, s -> Math.pow(s, slope) * Math.exp(scatter * random.nextGaussian())));
                assertTrue(0 <= fit.low() && fit.low() <= fit.alpha() && fit.alpha() <= fit.high(), fit.toString());
                assertTrue(fit.high() <= 2 && fit.modelP() >= 0 && fit.modelP() <= 1, fit.toString());
                fitted++;
            } catch (SeriesException e) {
                assertTrue(String.valueOf(e.getMessage()).contains("F(s) rises"));
            }
        }
        assertTrue(fitted > 1000);
    }

    @Test
    void unitsAndThreadsDoNotChangeTheResult() {
        Calibration calibration = Calibration.of(DFA1, 1000, Scales.defaults());
        double[] fluctuation =
                Fluct.analyze(Processes.fgn(0.7).prepare(1000).sample(1, 0)).fluctuation();
        double[] before = fluctuation.clone();
        CalibratedFit fit = calibration.fit(fluctuation);
        assertArrayEquals(before, fluctuation);
        for (double unit : new double[] {1e-200, 1e200}) {
            double[] scaled = Arrays.stream(fluctuation).map(f -> f * unit).toArray();
            assertEquals(fit.alpha(), calibration.fit(scaled).alpha(), 1e-12);
        }
        assertTrue(IntStream.range(0, 5000)
                .parallel()
                .allMatch(_ -> calibration.fit(fluctuation).toString().equals(fit.toString())));
    }

    @Test
    void aRangeUsesItsOwnScalesAlone() {
        Calibration ranged = Calibration.of(DFA1, 1000, Scales.of(4, 8, 16, 32, 64), 8, 40);
        assertArrayEquals(new int[] {8, 16, 32}, ranged.fittedScales());
        assertEquals(
                Calibration.of(DFA1, 1000, Scales.of(8, 16, 32))
                        .fit(new double[] {2, 3, 4.4})
                        .toString(),
                ranged.fit(new double[] {0, 2, 3, 4.4, 99}).toString());
    }

    @Test
    void whereThereIsNoAnswerItSaysWhy() {
        Scales all = Scales.defaults();
        assertRefused("32 samples", () -> Calibration.of(DFA1, 31, all));
        assertRefused("3 scales", () -> Calibration.of(DFA1, 1000, Scales.of(8, 16)));
        assertRefused("at most 500", () -> Calibration.of(DFA1, 1000, Scales.of(400, 600, 900)));
        assertRefused("1.5 times", () -> Calibration.of(DFA1, 1000, Scales.range(40, 50)));
        assertRefused("RMS", () -> Calibration.of(Detrending.dfa(1).withAverage(Average.RMS), 1000, all));
        assertRefused("frames", () -> Calibration.of(Detrending.fa().inFrames(100, 50), 1000, all));
        assertRefused("zero", () -> Calibration.estimate(Fluct.analyze(new double[1000])));
        Calibration calibration = Calibration.of(DFA1, 1000, all);
        assertRefused("NaN at scale 4", () -> calibration.fit(curve(1000, s -> Double.NaN)));
        assertRefused("faster", () -> calibration.fit(curve(1000, s -> Math.pow(s, 3))));
        assertRefused("more slowly", () -> calibration.fit(curve(1000, s -> 1.0 / s)));
        assertThrows(IllegalArgumentException.class, () -> calibration.fit(new double[3]));
        assertThrows(IllegalArgumentException.class, () -> calibration.fit(Fluct.analyze(new double[999])));
    }
}
