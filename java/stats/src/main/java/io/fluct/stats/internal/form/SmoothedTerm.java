package io.fluct.stats.internal.form;

import io.fluct.internal.linear.Basis;
import io.fluct.internal.linear.BlendedResidual;
import io.fluct.internal.linear.Joints;
import io.fluct.internal.linear.Placement;
import io.fluct.internal.linear.ResidualMap;
import io.fluct.internal.spi.LinearForm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A trend that is a polynomial on each of many pieces, but is not fitted to each alone: CDFA, regularised DFA and AFA.
 * On a piece, the residual splits into that of a free fit and, at right angles to it, a polynomial. So the form is DFA
 * on the pieces plus a coupling of low rank: the squares of that polynomial's coefficients.
 */
final class SmoothedTerm {
    /** The pull of a joint falls by at least 3.7 from each segment to the next, and is below rounding after 32. */
    private static final int COUPLED_SEGMENTS = 66;

    private final double share;
    private final ResidualMap map;
    private final int degree;
    private final int pieceLength;
    private final Supplier<double[]> couplingSums;

    private SmoothedTerm(double share, ResidualMap map, int degree, int pieceLength, Supplier<double[]> couplingSums) {
        this.share = share;
        this.map = map;
        this.degree = degree;
        this.pieceLength = pieceLength;
        this.couplingSums = couplingSums;
    }

    static SmoothedTerm of(double share, LinearForm.Joined shape, int scale) {
        return new SmoothedTerm(share, shape.map(), shape.order(), scale, () -> jumpSums(shape, scale));
    }

    static SmoothedTerm of(double share, LinearForm.Blended shape, int scale) {
        return new SmoothedTerm(share, shape.map(), shape.order() + 1, scale / 2, () -> blendSums(shape, scale));
    }

    int pieces() {
        return (map.size() - (hasLongLastPiece() ? 1 : 0)) / pieceLength;
    }

    /** Blended segments share their ends, which leaves one sample over. */
    private boolean hasLongLastPiece() {
        return map instanceof BlendedResidual;
    }

    private int length(int piece) {
        return pieceLength + (hasLongLastPiece() && piece == pieces() - 1 ? 1 : 0);
    }

    /** The weight of each squared residual in one frame's F². */
    double weight() {
        return share / map.size();
    }

    /** The free fits, as windows. */
    List<WindowTerm> free(Placement frames) {
        List<WindowTerm> terms = new ArrayList<>();
        int equal = pieces() - (hasLongLastPiece() ? 1 : 0);
        addFree(terms, 0, equal, frames);
        addFree(terms, equal, pieces() - equal, frames);
        return terms;
    }

    private void addFree(List<WindowTerm> terms, int firstPiece, int count, Placement frames) {
        int length = length(firstPiece);
        if (count > 0 && length > degree + 1) {
            terms.add(new WindowTerm(
                    weight() * length * count,
                    new SegmentWindow(degree, length),
                    firstPiece * pieceLength + 1,
                    new Placement(length, length, count, -1),
                    frames));
        }
    }

    /** The weights of the increments in each coefficient of one piece. */
    List<double[]> coupling(int piece) {
        Polynomials polynomials = new Polynomials(Math.min(degree, length(piece) - 1), length(piece));
        List<double[]> filters = new ArrayList<>();
        for (int k = 0; k < polynomials.count(); k++) {
            double[] placed = new double[map.size()];
            Vectors.add(1, polynomials.ofDegree(k), placed, piece * pieceLength);
            filters.add(map.applyTransposed(placed));
        }
        return filters;
    }

    /** The sums along the diagonals of the coupling, before {@link #weight}. */
    double[] couplingSums() {
        return couplingSums.get();
    }

    /** Adds the whole term's matrix, free fits included, times one frame's increments. */
    void addTimes(double[] increments, double[] target) {
        Vectors.add(weight(), map.applyTransposed(map.apply(increments)), target, 0);
    }

    /** All inner pieces are alike, so a series with only one of them stands for the whole. */
    private static double[] blendSums(LinearForm.Blended shape, int scale) {
        int half = scale / 2;
        int pieces = (shape.map().size() - 1) / half;
        int kept = Math.min(pieces, 3);
        ResidualMap shortened = new BlendedResidual(shape.order(), scale, kept * half + 1);
        SmoothedTerm term = of(1, new LinearForm.Blended(shortened, shape.order()), scale);
        double[] sums = new double[shortened.size()];
        for (int piece = 0; piece < kept; piece++) {
            double repeats = piece == 0 || piece == kept - 1 ? 1 : pieces - 2;
            for (double[] filter : term.coupling(piece)) {
                Vectors.add(repeats, Convolver.autocorrelation(filter), sums, 0);
            }
        }
        return sums;
    }

    /** The coupling is a quadratic form in the jumps between the free fits, which are one filter at many places. */
    private static double[] jumpSums(LinearForm.Joined shape, int scale) {
        int segments = shape.map().size() / scale;
        double[] between =
                betweenJumps(Joints.penalised(shape.order(), scale, shape.lambda()), shape.order(), segments);
        double[] own = Convolver.autocorrelation(jumpFilter(shape.order(), scale));
        double[] sums = new double[(between.length + 1) * scale];
        for (int apart = Math.max(-1, 1 - between.length); apart < between.length; apart++) {
            int centre = apart * scale;
            for (int lag = Math.max(0, centre - own.length + 1); lag < centre + own.length; lag++) {
                sums[lag] += between[Math.abs(apart)] * own[Math.abs(lag - centre)];
            }
        }
        return sums;
    }

    /** The weights of the increments of two segments in the jump between their free fits. */
    private static double[] jumpFilter(int order, int scale) {
        Polynomials polynomials = new Polynomials(order, scale);
        double[] beforeFirst = new Basis(order, 1).on(scale).at(-1);
        double[] weights = new double[2 * scale];
        for (int k = 0; k <= order; k++) {
            double[] polynomial = polynomials.ofDegree(k);
            Vectors.add(-polynomial[scale - 1], polynomial, weights, 0);
            Vectors.add(beforeFirst[k], polynomial, weights, scale);
        }
        return Vectors.tailSums(weights);
    }

    /** [m] sums the form's entries for jumps m apart. Beyond the reach of the ends, every further jump adds the same. */
    private static double[] betweenJumps(Joints penalty, int order, int segments) {
        int kept = Math.min(segments, COUPLED_SEGMENTS);
        double[][] changes = new double[kept][kept * (order + 1)];
        for (int jump = 1; jump < kept; jump++) {
            double[] pulls = new double[kept + 1];
            pulls[jump] = 1;
            penalty.solve(pulls, kept, new double[kept]);
            for (int i = 0; i < changes[jump].length; i++) {
                changes[jump][i] = penalty.change(pulls, i / (order + 1), i % (order + 1));
            }
        }
        double[] sums = new double[kept - 1];
        for (int jump = 1; jump < kept; jump++) {
            double repeats = jump == kept / 2 ? 1 + segments - kept : 1;
            for (int other = jump; other < kept; other++) {
                sums[other - jump] += repeats * Vectors.dot(changes[jump], changes[other], 0);
            }
        }
        return sums;
    }
}
