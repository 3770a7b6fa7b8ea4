package io.fluct.spectral.internal.kernel;

import io.fluct.internal.spi.Stencil;
import io.fluct.spectral.internal.fft.Autocorrelation;
import io.fluct.spectral.internal.fft.FftProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;

/**
 * The lag weights L(τ) of many stencils. The energy over all windows of the zero-padded series is Σ L(τ)·r(τ), over
 * positive and negative τ.
 *
 * <p>Where L is a polynomial in pieces, summing by parts leaves only repeated running sums of r at the ends of the
 * pieces. So one sweep over r serves all stencils, and each adds a few dozen products. Other filters keep a table.
 */
final class LagWeights {
    private static final double EPSILON = Math.ulp(1.0);

    /** The spline of a plain sum has 2 coefficients at a knot, so the product of two has 3. */
    private static final int SUM_DEPTH = 3;

    private final List<Term> terms = new ArrayList<>();
    private final double[][] tables;
    private final double[] atLagZero;
    private final int depth;

    /** Adds Σ c(k)·R<sub>k</sub>(lag) to half the energy of a stencil; R<sub>k</sub> is r summed k times. */
    private record Term(int lag, int stencil, WideSums coefficients) {}

    LagWeights(List<Stencil> stencils, FftProvider provider) {
        tables = new double[stencils.size()][];
        atLagZero = new double[stencils.size()];
        for (int i = 0; i < tables.length; i++) {
            Stencil stencil = tabulatedIfShort(stencils.get(i));
            tables[i] = stencil instanceof Stencil.Filter filter ? table(filter, provider) : new double[0];
            DD centre = DD.of(tables[i].length > 0 ? tables[i][0] : 0);
            for (Map.Entry<Integer, DD[]> piece : pieces(stencil).entrySet()) {
                terms.add(new Term(piece.getKey(), i, WideSums.of(piece.getValue())));
                centre = centre.add(Spline.valueAt(piece.getValue(), 1, piece.getKey()));
            }
            atLagZero[i] = centre.doubleValue();
        }
        terms.sort(Comparator.comparingInt(Term::lag));
        depth = terms.stream().mapToInt(term -> term.coefficients.size()).max().orElse(1);
    }

    /** L(0), which no other weight of the stencil exceeds in size. */
    double atLagZero(int stencil) {
        return atLagZero[stencil];
    }

    /** A high order nearly interpolates a short window, and its tiny weights would drown in the running sums. */
    private static Stencil tabulatedIfShort(Stencil stencil) {
        return stencil instanceof Stencil.PointResidual(int order, int scale, int row)
                        && order > 3
                        && scale <= 3 * order
                ? new Stencil.Filter(
                        Spline.residual(order, scale, scale - 1 - row).weights(stencil.taps()))
                : stencil;
    }

    private static double[] table(Stencil.Filter filter, FftProvider provider) {
        double[] table = new double[filter.taps()];
        try (Autocorrelation autocorrelation = provider.autocorrelation(filter.taps() - 1)) {
            autocorrelation.add(filter.weights(), 0, filter.taps());
            autocorrelation.finish(table);
        }
        return table;
    }

    /** The coefficients of the repeated running sums of r, for each lag at which a piece of L ends. */
    private static Map<Integer, DD[]> pieces(Stencil stencil) {
        Map<Integer, DD[]> pieces = new TreeMap<>();
        switch (stencil) {
            case Stencil.Filter _ -> {}
            case Stencil.Sum(int taps) -> addSquare(pieces, SUM_DEPTH, DD.ONE, Spline.sum(taps));
            case Stencil.PointResidual(int order, int scale, int row) ->
                addSquare(pieces, fitDepth(order), DD.ONE, Spline.residual(order, scale, scale - 1 - row));
            case Stencil.AllResiduals(int order, int scale) -> {
                addSquare(pieces, fitDepth(order), DD.of(scale), Spline.profile());
                for (int degree = 0; degree <= order; degree++) {
                    DD weight = Spline.squaredNorm(degree, scale).reciprocal().negate();
                    addSquare(pieces, fitDepth(order), weight, Spline.projection(degree, scale));
                }
            }
        }
        return pieces;
    }

    /** The spline of a fit has order + 3 coefficients at a knot, and this is the length of the product of two. */
    private static int fitDepth(int order) {
        return 2 * (order + 3) - 1;
    }

    /** Adds the filter times its mirror image. Terms at negative lags drop out, since the running sums start at 0. */
    private static void addSquare(Map<Integer, DD[]> pieces, int depth, DD weight, Spline spline) {
        for (Spline.Knot far : spline.knots()) {
            DD[] mirrored = mirror(far.coefficients(), weight);
            for (Spline.Knot near : spline.knots()) {
                if (near.delay() <= far.delay()) {
                    DD[] sum = pieces.computeIfAbsent(far.delay() - near.delay(), _ -> Spline.zeros(depth));
                    addProduct(sum, near.coefficients(), mirrored);
                }
            }
        }
    }

    /** Reversing time turns the running sum u into 1 − u. */
    private static DD[] mirror(DD[] coefficients, DD weight) {
        DD[] mirrored = Spline.zeros(coefficients.length);
        for (int k = coefficients.length - 1; k >= 0; k--) {
            for (int j = coefficients.length - 1 - k; j > 0; j--) {
                mirrored[j] = mirrored[j].subtract(mirrored[j - 1]);
            }
            mirrored[0] = mirrored[0].add(coefficients[k].multiply(weight));
        }
        return mirrored;
    }

    private static void addProduct(DD[] sum, DD[] left, DD[] right) {
        for (int k = 0; k < left.length; k++) {
            for (int j = 0; j < right.length && !left[k].isZero(); j++) {
                sum[k + j] = sum[k + j].add(left[k].multiply(right[j]));
            }
        }
    }

    /** One thread's workspace, which holds the energies for the last autocorrelation that it swept. */
    final class Sweep {
        private final WideSums running = new WideSums(depth);
        private final WideSums halves = new WideSums(tables.length);
        private final double[] rounding = new double[tables.length];

        void run(double[] lags) {
            running.clear();
            halves.clear();
            for (int i = 0; i < tables.length; i++) {
                rounding[i] = 0;
                for (int lag = 0; lag < tables[i].length; lag++) {
                    halves.add(i, tables[i][lag] * oneSided(lags, lag), 0);
                }
            }
            for (int i = 0, lag = 0; i < terms.size(); i++) {
                Term term = terms.get(i);
                for (; lag <= term.lag; lag++) {
                    running.integrate(oneSided(lags, lag));
                }
                double size = halves.addDot(term.stencil, term.coefficients, running);
                rounding[term.stencil] += size * EPSILON * EPSILON * (depth + Math.sqrt(lag));
            }
        }

        /** The pieces cancel beyond a stencil's last lag, so any value will do there. */
        private static double oneSided(double[] lags, int lag) {
            return lag == 0 ? lags[0] / 2 : lag < lags.length ? lags[lag] : 0;
        }

        double energy(int stencil) {
            return 2 * halves.value(stencil);
        }

        /** The error that the sweep itself adds to the energy. */
        double rounding(int stencil) {
            return 2 * rounding[stencil];
        }
    }
}
