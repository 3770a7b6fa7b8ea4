package io.fluct.cli.output;

import io.fluct.CrossAnalysis;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.cli.output.Outcome.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the cross-correlation of the series X and Y adds to the F(s) of the pair. */
public final class Correlation {
    /** ρ(s), the covariance, and each series' own F(s). */
    final List<Values> perScale;

    final double alphaX;
    final double alphaY;
    final Map<String, Object> readingX;
    final Map<String, Object> readingY;

    /** Fits each series' own slope over a range. The readings are as in {@link Outcome.Origin}. */
    public Correlation(CrossAnalysis cross, Slope range, Map<String, Object> readingX, Map<String, Object> readingY) {
        this.perScale = List.of(
                new Values("rho", cross.rho()),
                new Values("covariance", covariance(cross)),
                new Values("fluctuationX", cross.x().fluctuation()),
                new Values("fluctuationY", cross.y().fluctuation()));
        this.alphaX = range.alphaOf(cross.x());
        this.alphaY = range.alphaOf(cross.y());
        this.readingX = readingX;
        this.readingY = readingY;
    }

    Fields slopes() {
        return new Fields().add("alphaX", alphaX).add("alphaY", alphaY);
    }

    /** Gives NaN where the square is outside the range of doubles. */
    private static double[] covariance(CrossAnalysis cross) {
        double[] rho = cross.rho();
        double[] amplitude = cross.amplitude().fluctuation();
        double[] covariance = new double[rho.length];
        Arrays.setAll(covariance, i -> {
            double square = amplitude[i] * amplitude[i];
            boolean fits = amplitude[i] == 0 || (square >= Double.MIN_NORMAL && Double.isFinite(square));
            return fits ? Math.copySign(square, rho[i]) : Double.NaN;
        });
        return covariance;
    }
}
