package io.fluct.stats.internal.form;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A segment of DFA. Its energy is that of the profile less the squares of order + 1 projections, so all its sums are a
 * few convolutions. That difference cancels, and so it is only ever taken of a short stretch, from which the
 * polynomials that leave no residual are gone.
 */
final class SegmentWindow implements Window {
    private final int order;
    private final int scale;
    private final Polynomials polynomials;

    SegmentWindow(int order, int scale) {
        this.order = order;
        this.scale = scale;
        polynomials = new Polynomials(order, scale);
    }

    @Override
    public int taps() {
        return scale - 1;
    }

    @Override
    public int rows() {
        return scale;
    }

    @Override
    public int blindness() {
        return order;
    }

    @Override
    public double[] lagSums() {
        // Order 0 has the covariance of a Brownian bridge for its matrix, and each further degree takes off a square.
        double[] sums = new double[taps()];
        for (int lag = 0; lag < sums.length; lag++) {
            double m = scale - lag;
            sums[lag] = (m - 1) * m * (m + 1) / (6.0 * scale * scale);
        }
        for (int degree = 1; degree <= order; degree++) {
            double[] projection = Vectors.tailSums(polynomials.ofDegree(degree));
            Vectors.add(-1.0 / scale, Convolver.autocorrelation(projection), sums, 0);
        }
        return sums;
    }

    @Override
    public double[] residuals(double[] increments, int from) {
        double[] local = Arrays.copyOfRange(increments, from, from + taps());
        return polynomials.removeFrom(Vectors.runningSums(order > 0 ? Vectors.centre(local) : local));
    }

    @Override
    public double[] transposed(double[] residualWeights) {
        return Vectors.tailSums(polynomials.removeFrom(residualWeights.clone()));
    }

    @Override
    public double[] slide(double[] increments, double[] density) {
        Stretch stretch = new Stretch(increments.length);
        double[] result = new double[increments.length];
        for (int done = 0; done < density.length; done += stretch.starts) {
            // The last stretch moves back to fit, and skips the windows that are done.
            int from = Math.min(done, density.length - stretch.starts);
            double[] shares = Arrays.copyOfRange(density, from, from + stretch.starts);
            Arrays.fill(shares, 0, done - from, 0);
            Vectors.add(1.0 / scale, stretch.slide(stretch.profile(increments, from), shares), result, from);
        }
        return result;
    }

    @Override
    public UnaryOperator<double[]> energies(int length) {
        Stretch stretch = new Stretch(length);
        return increments -> {
            double[] energies = new double[length - taps() + 1];
            for (int done = 0; done < energies.length; done += stretch.starts) {
                int from = Math.min(done, energies.length - stretch.starts);
                stretch.energies(stretch.profile(increments, from), energies, from);
            }
            return energies;
        };
    }

    @Override
    public UnaryOperator<double[]> pairedWith(Window other, int count) {
        Convolver convolver = new Convolver(count + 1);
        double[][] filters = spectra(convolver);
        UnaryOperator<double[]> ofProfile = other.energies(count + 1);
        UnaryOperator<double[]> ofProjection = other.energies(count - taps() + 1);
        return covariances -> {
            // These are the covariances of the other's increments with this one's profile.
            double[] summed = Vectors.centre(Vectors.runningSums(covariances));
            double[] total = Vectors.runningSums(ofProfile.apply(summed));
            double[] pairs = new double[total.length - scale];
            Arrays.setAll(pairs, d -> (total[d + scale] - total[d]) / scale);
            double[] spectrum = convolver.spectrum(summed);
            for (double[] filter : filters) {
                double[] projected = Arrays.copyOf(convolver.correlate(spectrum, filter), count - taps() + 1);
                Vectors.add(-1.0 / scale, ofProjection.apply(projected), pairs, 0);
            }
            return pairs;
        };
    }

    private double[][] spectra(Convolver convolver) {
        double[][] spectra = new double[polynomials.count()][];
        Arrays.setAll(spectra, degree -> convolver.spectrum(polynomials.ofDegree(degree)));
        return spectra;
    }

    /** Two to four segments' worth of increments, and the windows that lie within them. */
    private final class Stretch {
        private final int size;
        private final int starts;
        private final Polynomials unseen;
        private final Convolver convolver;
        private final double[][] filters;

        Stretch(int length) {
            size = Math.min(length, Convolver.sizeFor(2 * scale) - 1);
            starts = size - taps() + 1;
            unseen = new Polynomials(order - 1, size);
            convolver = new Convolver(size + 1);
            filters = spectra(convolver);
        }

        /** The profile of the stretch that begins at {@code from}, made small by what no window sees. */
        double[] profile(double[] increments, int from) {
            double[] local = unseen.removeFrom(Arrays.copyOfRange(increments, from, from + size));
            return Vectors.centre(Vectors.runningSums(local));
        }

        /** Writes (Σ y² − Σ projection²)/s for the window at each start. */
        void energies(double[] profile, double[] target, int from) {
            double[] squares = new double[profile.length];
            for (int t = 0; t < squares.length; t++) {
                squares[t] = profile[t] * profile[t];
            }
            double[] total = Vectors.runningSums(squares);
            double share = 1.0 / scale;
            for (int d = 0; d < starts; d++) {
                target[from + d] = share * (total[d + scale] - total[d]);
            }
            double[] spectrum = convolver.spectrum(profile);
            for (double[] filter : filters) {
                double[] projections = convolver.correlate(spectrum, filter);
                for (int d = 0; d < starts; d++) {
                    target[from + d] -= share * projections[d] * projections[d];
                }
            }
        }

        /** Σ shares[d]·Aᵀ·(the residuals of the window at d). */
        double[] slide(double[] profile, double[] shares) {
            double[] covered = Vectors.runningSums(shares);
            double[] residuals = new double[profile.length];
            Arrays.setAll(
                    residuals,
                    t -> profile[t] * (covered[Math.min(t + 1, starts)] - covered[Math.max(0, t + 1 - scale)]));
            double[] spectrum = convolver.spectrum(profile);
            for (double[] filter : filters) {
                double[] projections = convolver.correlate(spectrum, filter);
                double[] weighted = new double[starts];
                Arrays.setAll(weighted, d -> shares[d] * projections[d]);
                double[] trends = convolver.convolve(convolver.spectrum(weighted), filter);
                Vectors.add(-1, Arrays.copyOf(trends, residuals.length), residuals, 0);
            }
            return Vectors.tailSums(residuals);
        }
    }
}
