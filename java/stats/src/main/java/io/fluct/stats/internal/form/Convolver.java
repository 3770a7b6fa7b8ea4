package io.fluct.stats.internal.form;

import io.fluct.spectral.internal.fft.RealFft;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Circular convolution and correlation of one size. It is immutable. */
final class Convolver {
    /** A table of sines costs more than the transforms that most convolvers make, so each size keeps its own. */
    private static final Map<Integer, SoftReference<RealFft>> TRANSFORMS = new ConcurrentHashMap<>();

    private final RealFft fft;

    /** For a period of at least this many points. */
    Convolver(int points) {
        int size = sizeFor(points);
        SoftReference<RealFft> kept = TRANSFORMS.get(size);
        RealFft known = kept == null ? null : kept.get();
        fft = known == null ? new RealFft(size) : known;
        if (known == null) {
            TRANSFORMS.put(size, new SoftReference<>(fft));
        }
    }

    /** The power of two, at least 2, that holds this many points. */
    static int sizeFor(int points) {
        return Integer.highestOneBit(Math.max(1, points - 1)) << 1;
    }

    /** Σ values[i]·values[i + τ], for τ from 0 to the last lag. */
    static double[] autocorrelation(double[] values) {
        Convolver convolver = new Convolver(2 * values.length - 1);
        double[] spectrum = convolver.spectrum(values);
        return Arrays.copyOf(convolver.correlate(spectrum, spectrum), values.length);
    }

    int size() {
        return fft.size();
    }

    double[] spectrum(double[] values) {
        double[] spectrum = Arrays.copyOf(values, size());
        fft.forward(spectrum);
        return spectrum;
    }

    /** From the spectra of a and b, [d] = Σ a[d + j]·b[j]. */
    double[] correlate(double[] a, double[] b) {
        return product(a, b, -1);
    }

    /** From the spectra of a and b, [d] = Σ a[d - j]·b[j]. */
    double[] convolve(double[] a, double[] b) {
        return product(a, b, 1);
    }

    private double[] product(double[] a, double[] b, double sign) {
        double[] product = new double[size()];
        double unit = 2.0 / product.length;
        product[0] = unit * a[0] * b[0];
        product[1] = unit * a[1] * b[1];
        for (int k = 2; k < product.length; k += 2) {
            double real = unit * b[k];
            double imaginary = unit * sign * b[k + 1];
            product[k] = a[k] * real - a[k + 1] * imaginary;
            product[k + 1] = a[k] * imaginary + a[k + 1] * real;
        }
        fft.inverse(product);
        return product;
    }
}
