package io.fluct.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.Detrending;
import io.fluct.Fluct;
import io.fluct.Input;
import io.fluct.Joint;
import io.fluct.Kernel;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Segments;
import io.fluct.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The theory must describe the estimator as it runs. Here Γ is read off the kernels, and the traces are dense. */
class TheoryAgainstKernelsTest {
    private static final int N = 50;

    static Stream<Detrending> methods() {
        return Stream.<Detrending>of(
                        Detrending.fa().withSegments(Segments.SLIDING),
                        Detrending.fa().withSegments(Segments.BOTH),
                        Detrending.dfa(0).withSegments(Segments.SLIDING),
                        Detrending.dfa(1).withSegments(Segments.BOTH),
                        Detrending.dfa(2).withSegments(Segments.SLIDING),
                        Detrending.dfa(3).withSegments(Segments.overlapping(0.5)),
                        Detrending.dfa(2).combinedWith(0, 0.3),
                        Detrending.dfa(0).combinedWith(1, 1),
                        Detrending.dma(0, 0.2),
                        Detrending.dma(3, 1),
                        Detrending.dma(4),
                        Detrending.cdfa(1),
                        Detrending.cdfa(2).withJoint(Joint.FIRST).combinedWith(1, 0.6),
                        Detrending.dfa(1).withSegments(Segments.BOTH).inFrames(30, 7),
                        Detrending.dma(0).inFrames(31, 1),
                        Detrending.fa().inFrames(24, 26),
                        Detrending.dfa(0).inFrames(30, 4),
                        Detrending.cdfa(1).inFrames(33, 8),
                        Detrending.haar(),
                        Detrending.wavelet(2).withSegments(Segments.SLIDING),
                        Detrending.weights(new double[] {1, -1}, new double[] {0.5, 2, -1}),
                        Detrending.weightedDma(0, 0),
                        Detrending.lowessDma(1, 0.5),
                        Detrending.afa(1),
                        Detrending.afa(2).inFrames(40, 10),
                        Detrending.regularisedDfa(1, 0.7),
                        Detrending.regularisedDfa(2, 0))
                .flatMap(method -> Stream.of(method, method.withInput(Input.PATH)));
    }

    private static int[] scales(Detrending method) {
        int[] valid = IntStream.rangeClosed(1, N)
                .filter(scale -> method.accepts(scale) && method.windows(N, scale) > 0)
                .toArray();
        int last = valid.length - 1;
        // At its largest scale FA's one window is the whole series, whose sum is 0.
        return IntStream.of(0, last / 6, last / 2, last - (last > 1 ? 1 : 0))
                .distinct()
                .map(i -> valid[i])
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void momentsEqualTheDenseTraces(Detrending method) {
        int[] scales = scales(method);
        double[][][] forms = forms(method.plan(N, Scales.of(scales), Kernel.SCALAR));
        FluctuationTheory theory = FluctuationTheory.of(method, N, Scales.of(scales));
        for (String text : List.of("arfima:0.3,ar=-0.5", "fbm:0.8+2*fgn:0.2+sine:3,17+poly:5,4,9")) {
            GaussianProcess process = (GaussianProcess) Processes.parse(text);
            double[][] covariance = new double[N][N];
            for (int i = 0; i < N; i++) {
                int time = i + 1;
                Arrays.setAll(covariance[i], j -> process.covariance(time, j + 1));
            }
            double[][] mean = {process.mean(N)};
            double[][] outer = product(transposed(mean), mean);
            double[][][] spread =
                    Arrays.stream(forms).map(form -> product(form, covariance)).toArray(double[][][]::new);
            double[] means = theory.mean(process);
            FluctuationTheory.Value[] variances = theory.variance(process);
            FluctuationTheory.Value[][] matrix = theory.covariance(process);
            for (int i = 0; i < scales.length; i++) {
                String label = text + " at " + scales[i];
                assertEquals(1, means[i] / (trace(forms[i], covariance) + trace(forms[i], outer)), 1e-9, label);
                assertEquals(matrix[i][i], variances[i], label);
                for (int j = 0; j < scales.length; j++) {
                    double expected = 2 * trace(spread[i], spread[j]) + 4 * trace(spread[i], product(forms[j], outer));
                    double unit = Math.sqrt(variances[i].value() * variances[j].value());
                    assertEquals(expected, matrix[i][j].value(), 1e-9 * unit, label + " and " + scales[j]);
                    assertTrue(matrix[i][j].exact());
                }
            }
        }
        for (int i = 0; i < scales.length; i++) {
            double[] weights = EquivalentFilter.of(method, N, scales[i]).lagWeights();
            double[][] form = forms[i];
            for (int lag = 0; lag < N; lag++) {
                int apart = lag;
                double expected = IntStream.range(0, N - lag)
                        .mapToDouble(t -> form[t][t + apart])
                        .sum();
                assertEquals(expected, weights[lag], 1e-11 * weights[0], "lag " + lag + " at " + scales[i]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void lagWeightsOfALongSeriesTransformToTheResponse(Detrending method) {
        int scale = scales(method)[1];
        EquivalentFilter filter = EquivalentFilter.of(method, 900, scale);
        double[] weights = filter.lagWeights();
        for (double frequency : new double[] {0, 0.003, 0.11, 0.5}) {
            double transform = IntStream.range(1 - weights.length, weights.length)
                    .mapToDouble(lag -> weights[Math.abs(lag)] * Math.cos(2 * Math.PI * frequency * lag))
                    .sum();
            assertEquals(transform, filter.response(frequency)[0], 1e-10 * weights[0], "at " + frequency);
        }
    }

    @Test
    void omegaGivesTheResidualAndItsProductsGiveL() {
        double[] series = Processes.white().prepare(33).sample(1, 0);
        double mean = Arrays.stream(series).average().orElseThrow();
        for (Detrending method : List.of(
                Detrending.dfa(2),
                Detrending.dfa(1).combinedWith(3, 0.4),
                Detrending.dma(0, 0.25),
                Detrending.cdfa(1).withJoint(Joint.FIRST).combinedWith(2, 0.7),
                Detrending.afa(1))) {
            double[] residual = Fluct.decompose(Series.of(series), method, 11).residual();
            EquivalentFilter filter = EquivalentFilter.of(method, series.length, 11);
            double[][] omega = IntStream.range(0, filter.residuals())
                    .mapToObj(filter::omega)
                    .toArray(double[][]::new);
            for (int t = 0; t < omega.length; t++) {
                double[] row = omega[t];
                double sum = IntStream.range(0, row.length)
                        .mapToDouble(i -> row[i] * (series[i] - mean))
                        .sum();
                assertEquals(residual[t], sum, 1e-12, method + " at " + t);
            }
            double[][] products = product(transposed(omega), omega);
            for (int i = 0; i < filter.increments(); i++) {
                double[] weights = filter.productWeights(i);
                for (int j = 0; j < weights.length; j++) {
                    assertEquals(products[i][j] / omega.length, weights[j], 1e-13, method.toString());
                }
            }
        }
    }

    @Test
    void simulationAgreesWithinMonteCarloError() {
        int length = 600;
        int draws = 2000;
        for (String text : List.of("fgn:0.8+steps:0.4,1", "fbm:0.3")) {
            GaussianProcess process = (GaussianProcess) Processes.parse(text);
            Sampler sampler = process.prepare(length);
            for (Detrending method :
                    List.of(Detrending.dfa(1), Detrending.dma(0), Detrending.fa(), Detrending.cdfa(2))) {
                Scales scales = Scales.of(15, 101);
                FluctuationTheory theory = FluctuationTheory.of(method, length, scales);
                Plan plan = method.plan(length, scales, Kernel.SCALAR);
                double[] means = theory.mean(process);
                double[][] deviations = new double[2][draws];
                double[] fluctuation = new double[2];
                for (int draw = 0; draw < draws; draw++) {
                    plan.execute(sampler.sample(6, draw), fluctuation);
                    for (int i = 0; i < 2; i++) {
                        deviations[i][draw] = fluctuation[i] * fluctuation[i] - means[i];
                    }
                }
                FluctuationTheory.Value[][] matrix = theory.covariance(process);
                for (int i = 0; i < 2; i++) {
                    assertMean(0, deviations[i], method + " on " + text);
                    for (int j = 0; j <= i; j++) {
                        double[] products = deviations[i].clone();
                        double[] other = deviations[j];
                        Arrays.setAll(products, draw -> products[draw] * other[draw]);
                        assertMean(matrix[i][j].value(), products, method + " on " + text);
                    }
                }
            }
        }
    }

    private static void assertMean(double expected, double[] draws, String label) {
        double mean = Arrays.stream(draws).average().orElseThrow();
        double squares =
                Arrays.stream(draws).map(draw -> (draw - mean) * (draw - mean)).sum();
        assertEquals(expected, mean, 4 * Math.sqrt(squares) / draws.length, label);
    }

    /** Γ at each scale, from F² of every sum and difference of two unit impulses. */
    private static double[][][] forms(Plan plan) {
        double[][][] forms = new double[plan.scales().length][N][N];
        double[] fluctuation = new double[forms.length];
        for (int i = 0; i < N; i++) {
            for (int j = 0; j <= i; j++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    double[] series = new double[N];
                    series[i] = 1;
                    series[j] += sign;
                    plan.execute(series, fluctuation);
                    for (int k = 0; k < forms.length; k++) {
                        forms[k][i][j] += sign * fluctuation[k] * fluctuation[k] / 4;
                        forms[k][j][i] = forms[k][i][j];
                    }
                }
            }
        }
        return forms;
    }

    private static double[][] transposed(double[][] matrix) {
        return IntStream.range(0, matrix[0].length)
                .mapToObj(j -> Arrays.stream(matrix).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                for (int j = 0; j < b[0].length; j++) {
                    product[i][j] += a[i][k] * b[k][j];
                }
            }
        }
        return product;
    }

    private static double trace(double[][] a, double[][] b) {
        return IntStream.range(0, N * N)
                .mapToDouble(k -> a[k / N][k % N] * b[k % N][k / N])
                .sum();
    }
}
