package io.fluct.spectral.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.Analysis;
import io.fluct.Detrending;
import io.fluct.Fft;
import io.fluct.Input;
import io.fluct.Kernel;
import io.fluct.Scales;
import io.fluct.Segments;
import io.fluct.Series;
import io.fluct.spectral.internal.fft.FftProvider;
import io.fluct.spectral.internal.fft.RealFft;
import io.fluct.testing.Contract;
import io.fluct.testing.HardSeries;
import io.fluct.testing.Methods;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy contract on each provider that can run. */
class SpectralAccuracyTest {
    static final List<Fft> PROVIDERS =
            FftProvider.auto() == FftProvider.FFTW ? List.of(Fft.JAVA, Fft.FFTW) : List.of(Fft.JAVA);

    private static final Detrending FA = Detrending.fa().withSegments(Segments.SLIDING);

    private static List<Detrending> methods(int... orders) {
        List<Detrending> methods = new ArrayList<>(List.of(FA));
        for (int order : orders) {
            methods.add(Detrending.dma(order));
            methods.add(Detrending.dma(order, order % 2 == 0 ? 0 : 0.7));
            methods.add(Detrending.dfa(order).withSegments(Segments.SLIDING));
        }
        return methods;
    }

    private static Analysis analyze(double[] series, Detrending method, Fft fft, int... wanted) {
        Scales scales = Scales.of(Methods.scalesNear(method, series.length, wanted));
        return method.plan(series.length, scales, Kernel.SPECTRAL, fft).analyze(Series.of(series));
    }

    /** Returns the most scales that a provider handed back. */
    private static int check(Contract contract, double[] series, Detrending method, int... wanted) {
        int handedBack = 0;
        for (Fft fft : PROVIDERS) {
            Analysis analysis = analyze(series, method, fft, wanted);
            contract.check(fft.name(), method, analysis.scales(), analysis.fluctuation());
            handedBack = Math.max(handedBack, analysis.handedBack().length);
        }
        return handedBack;
    }

    @ParameterizedTest
    @EnumSource
    void hardSeries(HardSeries kind) {
        double[] series = kind.generate(1301);
        Contract contract = new Contract(series);
        for (Detrending method : methods(0, 1, 2, 3, 4 + kind.name().length() % 7)) {
            check(contract, series, method, 1, 16, 75, 325, 649, 1301);
            check(contract, series, method.withInput(Input.PATH), 1, 50, 600);
        }
        contract.assertMet();
    }

    /** A disturbance grows until scales are handed back, so some results lie just inside the error estimate. */
    @ParameterizedTest
    @EnumSource(names = {"BROWNIAN", "RAMP", "PARABOLA", "STEP", "LAST_SPIKE", "SLOW_WAVE"})
    void aroundThePointOfHandingBack(HardSeries kind) {
        double[] noise = HardSeries.WHITE.generate(401, 2);
        double[] disturbance = kind.generate(noise.length);
        double largest = Arrays.stream(disturbance).map(Math::abs).max().orElseThrow();
        int handedBack = 0;
        for (int power = 3; power < 16; power++) {
            double factor = Math.scalb(1 / largest, power);
            double[] series = new double[noise.length];
            Arrays.setAll(series, t -> noise[t] + factor * disturbance[t]);
            Contract contract = new Contract(series);
            for (Detrending method : methods(power % 4, 4 + power % 7)) {
                handedBack += check(contract, series, method, 1, 40, 199);
            }
            contract.assertMet();
        }
        assertTrue(handedBack > 0);
    }

    @Test
    void everyShortLength() {
        Random random = new Random(1);
        for (int length = 5; length <= 40; length++) {
            double[] series = HardSeries.WHITE.generate(length, length);
            Contract contract = new Contract(series);
            for (Detrending method : methods(random.nextInt(3))) {
                Detrending either = random.nextBoolean() ? method : method.withInput(Input.PATH);
                check(contract, series, either, 1, 1 + random.nextInt(length), length / 2);
            }
            contract.assertMet();
        }
    }

    @Test
    void severalStretchesAndLongWindows() {
        double[] series = HardSeries.HEARTBEATS.generate(135_173);
        Contract contract = new Contract(series);
        check(contract, series, Detrending.dma(0), 257);
        check(contract, series, FA, 1, 65_536, 67_001);
        contract.assertMet();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05, 0.5, 0.8, 0.999})
    void fractionalNoiseIsNeverHandedBack(double hurst) {
        double[] series = fractionalNoise(hurst, 1 << 15);
        for (Detrending method : methods(0, 1, 2, 10)) {
            for (Fft fft : PROVIDERS) {
                Analysis analysis = analyze(series, method, fft, 1, 30, 1000, 8192, 16_383, 32_768);
                assertArrayEquals(new int[0], analysis.handedBack(), method + ", " + fft);
            }
        }
    }

    /** By circulant embedding. */
    private static double[] fractionalNoise(double hurst, int length) {
        double[] data = new double[2 * length];
        for (int k = 0; k <= length; k++) {
            double power = 2 * hurst;
            double curvature = Math.expm1(power * Math.log1p(1.0 / k)) + Math.expm1(power * Math.log1p(-1.0 / k));
            data[k] = k == 0 ? 1 : Math.pow(k, power) * curvature / 2;
            data[(data.length - k) % data.length] = data[k];
        }
        RealFft fft = new RealFft(data.length);
        fft.forward(data);
        Random random = new Random(1);
        for (int i = data.length - 1; i >= 0; i--) {
            double eigenvalue = i < 2 ? 2 * data[i] : data[i & ~1];
            data[i] = Math.sqrt(eigenvalue / length) * random.nextGaussian();
        }
        fft.inverse(data);
        return Arrays.copyOf(data, length);
    }
}
