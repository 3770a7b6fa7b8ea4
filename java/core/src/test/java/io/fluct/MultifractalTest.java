package io.fluct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.fluct.testing.Contract;
import io.fluct.testing.HardSeries;
import io.fluct.testing.Plain;
import io.fluct.testing.Reference;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MultifractalTest {
    private static final double[] Q = {-20, -3, -2e-5, -1e-9, 0, 1e-9, 9e-6, 0.5, 2, 20};
    private static final List<Detrending> METHODS = List.of(
            Detrending.dfa(1),
            Detrending.dfa(2).withSegments(Segments.BOTH),
            Detrending.dfa(4).withInput(Input.PATH),
            Detrending.dfa(1).withSegments(Segments.overlapping(0.5)),
            Detrending.dma(0, 0),
            Detrending.dma(2));

    private static MultifractalAnalysis analyze(
            double[] series, Detrending method, Kernel kernel, int[] scales, double... q) {
        return MultifractalAnalysis.of(method.plan(series.length, Scales.of(scales), kernel), Series.of(series), q);
    }

    private static double[] amplitudes(Reference reference, Detrending method, int scale) {
        return Plain.blockRms(reference.windowValues(method, scale), method instanceof Dma ? scale : 1);
    }

    private static double[] cascade(int levels, double weight) {
        return Cases.series(
                1 << levels,
                t -> Math.pow(weight, Integer.bitCount(t)) * Math.pow(1 - weight, levels - Integer.bitCount(t)));
    }

    /** Negative moments rest on the quietest windows, which must keep their digits beside a spike or a trend. */
    @ParameterizedTest
    @MethodSource(Cases.HARD_SERIES)
    void everyMomentMatchesTheExactWindows(HardSeries kind) {
        double[] series = kind.generate(3301);
        Reference reference = new Reference(series);
        int[] scales = {9, 127, 129, 1025};
        for (Detrending method : METHODS) {
            List<double[]> windows = Arrays.stream(scales)
                    .mapToObj(s -> amplitudes(reference, method, s))
                    .toList();
            for (Kernel kernel : Contract.kernels()) {
                MultifractalAnalysis found = analyze(series, method, kernel, scales, Q);
                for (int i = 0; i < scales.length; i++) {
                    double[] live =
                            Arrays.stream(windows.get(i)).filter(f -> f > 0).toArray();
                    assertEquals(
                            windows.get(i).length - live.length,
                            found.emptyWindows()[i],
                            method + ", s = " + scales[i]);
                    double share = (double) live.length / windows.get(i).length;
                    for (int k = 0; k < Q.length; k++) {
                        double exact = Plain.powerMean(live, Q[k]) * (Q[k] > 0 ? Math.pow(share, 1 / Q[k]) : 1);
                        assertEquals(
                                exact,
                                found.moments().get(k).fluctuation()[i],
                                reference.tolerance(method, scales[i], exact),
                                method + ", " + kernel + ", s = " + scales[i] + ", q = " + Q[k]);
                    }
                }
            }
        }
    }

    @Test
    void theSpectrumIsTheLegendreTransform() {
        double[] series = cascade(13, 0.7);
        Reference reference = new Reference(series);
        int[] scales = {5, 21, 77, 301};
        double[] q = {-20, -2, 0, 1, 20};
        for (Detrending method : List.of(Detrending.dfa(1), Detrending.dma(0))) {
            List<double[]> windows = Arrays.stream(scales)
                    .mapToObj(s -> amplitudes(reference, method, s))
                    .toList();
            MultifractalSpectrum found =
                    analyze(series, method, Kernel.AUTO, scales, q).spectrum();
            for (int k = 0; k < q.length; k++) {
                double tau = tau(scales, windows, q[k]);
                double alpha = (tau(scales, windows, q[k] + 1e-4) - tau(scales, windows, q[k] - 1e-4)) / 2e-4;
                assertEquals(tau, found.tau()[k], 1e-8);
                assertEquals(alpha, found.alpha()[k], 1e-6);
                assertEquals(q[k] * alpha - tau, found.f()[k], 2e-5);
            }
        }
    }

    private static double tau(int[] scales, List<double[]> windows, double q) {
        return q
                        * Plain.logSlope(
                                scales,
                                windows.stream()
                                        .mapToDouble(f -> Plain.powerMean(f, q))
                                        .toArray())
                - 1;
    }

    /** FA sums the measure over dyadic boxes, where the closed form is exact. The path has no mean to remove. */
    @Test
    void theBinomialCascadeHasItsClosedForm() {
        double a = 0.75;
        double[] measure = cascade(14, a);
        double[] path = new double[measure.length + 1];
        System.arraycopy(measure, 0, path, 1, measure.length);
        Arrays.parallelPrefix(path, Double::sum);
        double[] q = {-5, -1, 1, 2, 5};
        int[] scales = {256, 512, 1024, 2048};
        MultifractalSpectrum boxes = analyze(path, Detrending.fa().withInput(Input.PATH), Kernel.AUTO, scales, q)
                .spectrum();
        double[] dfa = analyze(measure, Detrending.dfa(1), Kernel.AUTO, scales, q)
                .spectrum()
                .h();
        double[] alpha = new double[q.length];
        for (int k = 0; k < q.length; k++) {
            double left = Math.pow(a, q[k]);
            double right = Math.pow(1 - a, q[k]);
            double h = (1 - Math.log(left + right) / Math.log(2)) / q[k];
            alpha[k] = -(left * Math.log(a) + right * Math.log(1 - a)) / (left + right) / Math.log(2);
            assertEquals(h, boxes.h()[k], 1e-8);
            // DFA's segments are scaled copies of one shape, so its small-scale bias is the same for every q.
            assertEquals(h - 1, dfa[k] - dfa[2], 1e-8);
        }
        assertEquals(1, dfa[2], 0.02);
        assertArrayEquals(alpha, boxes.alpha(), 1e-8);
        assertEquals(alpha[0] - alpha[4], boxes.width(), 1e-8);
        assertEquals(List.of(), boxes.warnings());
    }

    @Test
    void unitsDoNotChangeTheExponents() {
        double[] series = HardSeries.DROPOUT.generate(2000);
        double[] q = {-20, -2, 0, 2, 20};
        int[] scales = {9, 33, 101, 301};
        for (Detrending method : METHODS) {
            double[] expected =
                    analyze(series, method, Kernel.AUTO, scales, q).spectrum().h();
            for (double unit : new double[] {1e-200, 1e-12, 1e12, 1e200}) {
                double[] scaled = Arrays.stream(series).map(x -> x * unit).toArray();
                assertArrayEquals(
                        expected,
                        analyze(scaled, method, Kernel.AUTO, scales, q)
                                .spectrum()
                                .h(),
                        1e-9);
            }
        }
    }

    @Test
    void aFlatStretchIsCountedAndLeftOut() {
        double[] flat = {1, -1, 1, -1, .1, .1, .1, .1, 3, -3, 3, -3};
        MultifractalAnalysis found = analyze(flat, Detrending.dfa(1), Kernel.AUTO, new int[] {4}, -2, 0, 2);
        assertArrayEquals(
                new double[] {0.6, Math.sqrt(0.6), Math.sqrt(2.0 / 3)},
                found.moments().stream()
                        .mapToDouble(moment -> moment.fluctuation()[0])
                        .toArray(),
                1e-12);
        Cases.assertMentions(found.warnings().toString(), "1 window is empty");
        Cases.assertBadSeries(found::spectrum, "two scales");
    }

    @Test
    void aSeriesThatTheMethodRemovesHasNoSpectrum() {
        MultifractalAnalysis found =
                analyze(Cases.series(100, t -> 0.1 * t), Detrending.dfa(2), Kernel.AUTO, new int[] {5, 10}, -2, 2);
        assertArrayEquals(new long[] {20, 10}, found.emptyWindows());
        Cases.assertBadSeries(found::spectrum, "zero");
    }

    /** Among segments of one size, differences grow with the scale, which no cascade does. */
    @Test
    void anImpossibleSpectrumGetsAWarning() {
        double[] series = Cases.series(1024, t -> (t % 2 == 0 ? 1 : -1) + (t < 512 ? 0 : 0.3 * Math.sin(t / 20.0)));
        MultifractalSpectrum found = analyze(series, Detrending.dfa(1), Kernel.AUTO, new int[] {4, 16, 64}, -5, 0, 5)
                .spectrum();
        Cases.assertMentions(found.warnings().toString(), "impossible spectrum");
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Series series = Series.of(HardSeries.HEARTBEATS.generate(140_001));
        for (Detrending method : List.of(Detrending.dfa(1), Detrending.dma(2))) {
            Plan plan = method.plan(series.length(), Scales.of(9, 301, 5001, 33_001));
            MultifractalSpectrum expected =
                    MultifractalAnalysis.of(plan, series, Q).spectrum();
            for (int threads : new int[] {2, 7}) {
                MultifractalSpectrum found = MultifractalAnalysis.of(plan, series, Q, Parallelism.threads(threads))
                        .spectrum();
                assertArrayEquals(expected.h(), found.h());
                assertArrayEquals(expected.alpha(), found.alpha());
            }
        }
    }

    @Test
    void badInputIsRefused() {
        Series noise = Series.of(HardSeries.WHITE.generate(100));
        Plan plan = Detrending.dfa(1).plan(100, Scales.of(8));
        Cases.assertWrongUsage(() -> MultifractalAnalysis.of(plan, noise), "values of q", 0);
        Cases.assertWrongUsage(() -> MultifractalAnalysis.of(plan, noise, 2, 1), "rise");
        Cases.assertWrongUsage(() -> MultifractalAnalysis.of(plan, noise, Double.NaN), "NaN");
        Cases.assertWrongUsage(
                () -> MultifractalAnalysis.of(Detrending.cdfa(1).plan(100, Scales.of(8)), noise, 2), "CDFA1");
        Cases.assertBadSeries(() -> MultifractalAnalysis.of(plan, Series.of(new double[99]), 2), 99, 100);
        Cases.assertBadSeries(
                () -> MultifractalAnalysis.of(Detrending.dma(0).plan(100, Scales.of(51)), noise, 2), 100, 101);
        Series gap = Series.of(Cases.series(100, t -> t == 98 ? Double.NaN : t));
        Cases.assertBadSeries(() -> MultifractalAnalysis.of(plan, gap, 2), "NaN", 98);
    }
}
