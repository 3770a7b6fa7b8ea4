package io.fluct.stats.internal.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.fluct.Detrending;
import io.fluct.Framed;
import io.fluct.Input;
import io.fluct.Joint;
import io.fluct.Scales;
import io.fluct.Segments;
import io.fluct.stats.FluctuationTheory;
import io.fluct.stats.GaussianProcess;
import io.fluct.stats.Processes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The calibration's fast curves and covariances against closed forms and the exact theory. */
class CurvesTest {
    static List<Detrending> methods() {
        return List.of(
                Detrending.dfa(0),
                Detrending.dfa(1),
                Detrending.dfa(3).withSegments(Segments.BOTH),
                Detrending.dfa(1).withSegments(Segments.overlapping(0.5)),
                Detrending.dfa(2).withSegments(Segments.SLIDING),
                Detrending.dfa(1).combinedWith(2, 0.3),
                Detrending.dfa(1).inFrames(200, 50),
                Detrending.dma(0),
                Detrending.dma(1, 0),
                Detrending.fa(),
                Detrending.fa().withSegments(Segments.SLIDING),
                Detrending.cdfa(1),
                Detrending.cdfa(2).withJoint(Joint.FIRST),
                Detrending.afa(1),
                Detrending.regularisedDfa(1, 2));
    }

    private static Family family(double alpha) {
        return alpha < 1 ? Family.NOISE : Family.MOTION;
    }

    private static GaussianProcess process(double alpha) {
        return alpha < 1 ? Processes.fgn(alpha) : Processes.fbm(alpha - 1);
    }

    private static double[] alphas(ExpectedCurve curve) {
        return curve.blindness().seesMotion() ? new double[] {0.1, 0.8, 1.3} : new double[] {0.1, 0.5};
    }

    @Test
    void whiteNoiseHasItsClosedFormsAtAnyScale() {
        int[] scales = {5, 101, 1023, 1025, 100_001, 100_000_001};
        double[] dfa = new ExpectedCurve(Detrending.dfa(1), 1L << 40, scales).logMeans(Family.NOISE, 0.5);
        double[] dma = new ExpectedCurve(Detrending.dma(0), 1L << 40, scales).logMeans(Family.NOISE, 0.5);
        for (int i = 0; i < scales.length; i++) {
            double s = scales[i];
            assertEquals(Math.log((s * s - 4) / (15 * s)), dfa[i], 1e-8);
            assertEquals(Math.log((s * s - 1) / (12 * s)), dma[i], 1e-8);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theCurveErrsByFarLessThanTheDataScatter(Detrending whole) {
        Detrending method = whole instanceof Framed framed ? framed.method().withInput(Input.PATH) : whole;
        for (int length : new int[] {600, 20_000}) {
            int[] scales = {5, 31, length / 20 * 2 + 1, length / 8 * 2 + 1};
            ExpectedCurve curve = new ExpectedCurve(method, length, scales);
            FluctuationTheory theory = FluctuationTheory.of(method, length, Scales.of(scales));
            for (double alpha : method.input() == Input.PATH ? new double[] {0.3} : alphas(curve)) {
                double[] exact = theory.mean(method.input() == Input.PATH ? Processes.fbm(alpha) : process(alpha));
                double[] logs = curve.logMeans(family(alpha), alpha);
                for (int i = 1; i < scales.length; i++) {
                    double scatter = Math.sqrt((double) scales[i] / length);
                    String where = "N " + length + ", alpha " + alpha + ", scale " + scales[i];
                    assertEquals(Math.log(exact[i] / exact[0]), logs[i] - logs[0], 0.02 * scatter, where);
                }
            }
        }
    }

    static List<Detrending> filters() {
        double[][] ramps = IntStream.of(6, 9, 12, 24)
                .mapToObj(s -> IntStream.range(0, s).mapToDouble(i -> i + 1.0).toArray())
                .toArray(double[][]::new);
        return List.of(
                Detrending.wavelet(2),
                Detrending.shape(1, -3, 2),
                Detrending.shape(1, -3, 2).withSegments(Segments.overlapping(0.5)),
                Detrending.shape(3, 2, 1).withSegments(Segments.BOTH),
                Detrending.weights(ramps),
                Detrending.weights(ramps).withSegments(Segments.SLIDING));
    }

    /** For white noise, n adjoining Haar windows are independent, and F² is a χ² with n degrees of freedom. */
    @Test
    void haarHasItsClosedVarianceAtAnyLength() {
        int[] scales = {2, 16, 256};
        for (long length : new long[] {1 << 10, 1L << 36}) {
            ExpectedCurve curve = new ExpectedCurve(Detrending.haar(), length, scales);
            double[][] relative = new Models(Detrending.haar(), length)
                    .covariance(scales, curve)
                    .relative(Family.NOISE, 0.5);
            for (int i = 0; i < scales.length; i++) {
                assertEquals(
                        1, relative[i][i] / (2.0 * scales[i] / length), 0.01, "N " + length + ", scale " + scales[i]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource({"methods", "filters"})
    void theCovarianceIsCloseToTheExactOne(Detrending method) {
        int length = 600;
        int[] scales = method.accepts(6) ? new int[] {6, 9, 12, 24} : new int[] {5, 7, 15, 25};
        Detrending inner = method instanceof Framed framed ? framed.method() : method;
        ExpectedCurve curve = new ExpectedCurve(inner, length, scales);
        ScaleCovariance covariance = new Models(method, length).covariance(scales, curve);
        FluctuationTheory theory = FluctuationTheory.of(method, length, Scales.of(scales));
        for (double alpha : alphas(curve)) {
            double[] means = theory.mean(process(alpha));
            FluctuationTheory.Value[][] exact = theory.covariance(process(alpha));
            double[][] relative = covariance.relative(family(alpha), alpha);
            for (int s = 0; s < scales.length; s++) {
                for (int t = 0; t < scales.length; t++) {
                    double unit = Math.sqrt(exact[s][s].value() * exact[t][t].value());
                    String where = "alpha " + alpha + ", scales " + scales[s] + " and " + scales[t];
                    assertEquals(exact[s][t].value() / unit, relative[s][t] * means[s] * means[t] / unit, 0.06, where);
                }
            }
        }
    }
}
