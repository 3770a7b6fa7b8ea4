package io.fluct.cli.output;

import io.fluct.MultifractalAnalysis;
import io.fluct.MultifractalSpectrum;
import io.fluct.SeriesException;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.cli.output.Outcome.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A multifractal analysis, with the moments in the user's order. NaN stands for an exponent that does not exist. */
public final class Moments {
    final double[] q;
    final long[] emptyWindows;

    /** F_q(s), by moment and then by scale. */
    final List<double[]> fluctuation;

    /** h, tau, alpha and f, each with one number for each moment. */
    final List<Values> exponents;

    final double width;

    /** Fits the exponents over a range, and adds to the warnings what is not among them yet. */
    public Moments(double[] q, MultifractalAnalysis analysis, Slope range, List<String> warnings) {
        this.q = q.clone();
        double[] rising = analysis.q();
        int[] places = Arrays.stream(q)
                .mapToInt(moment -> Arrays.binarySearch(rising, moment))
                .toArray();
        emptyWindows = analysis.emptyWindows();
        fluctuation = Arrays.stream(places)
                .mapToObj(k -> analysis.moments().get(k).fluctuation())
                .toList();
        warnings.addAll(analysis.warnings().stream()
                .filter(warning -> !warnings.contains(warning))
                .toList());
        MultifractalSpectrum spectrum = spectrum(analysis, range, warnings);
        double[] h = Arrays.stream(places)
                .mapToDouble(k -> range.alphaOf(analysis.moments().get(k)))
                .toArray();
        exponents = List.of(
                new Values("h", h),
                new Values("tau", pick(spectrum, MultifractalSpectrum::tau, places)),
                new Values("alpha", pick(spectrum, MultifractalSpectrum::alpha, places)),
                new Values("f", pick(spectrum, MultifractalSpectrum::f, places)));
        width = spectrum == null ? Double.NaN : spectrum.width();
    }

    public double[] q() {
        return q.clone();
    }

    /** Returns F_q(s) for the moment at this place of {@link #q}. */
    public double[] fluctuation(int place) {
        return fluctuation.get(place).clone();
    }

    /** Returns h, tau, alpha or f for each moment. */
    public double[] exponent(String name) {
        return exponents.stream()
                .filter(values -> values.name().equals(name))
                .findAny()
                .orElseThrow()
                .numbers()
                .clone();
    }

    private static @Nullable MultifractalSpectrum spectrum(
            MultifractalAnalysis analysis, Slope range, List<String> warnings) {
        try {
            MultifractalSpectrum spectrum = analysis.spectrum(range.from(), range.to());
            warnings.addAll(spectrum.warnings());
            return spectrum;
        } catch (SeriesException e) {
            // Without a plain slope, the reason has been given already.
            if (range.fit() != null) {
                warnings.add("--q: " + e.getMessage());
            }
            return null;
        }
    }

    private static double[] pick(
            @Nullable MultifractalSpectrum spectrum, Function<MultifractalSpectrum, double[]> exponent, int[] places) {
        double[] rising = spectrum == null ? null : exponent.apply(spectrum);
        return Arrays.stream(places)
                .mapToDouble(k -> rising == null ? Double.NaN : rising[k])
                .toArray();
    }
}
