package io.fluct.stats.internal.calibration;

import io.fluct.stats.internal.form.Vectors;
import java.util.Arrays;

/**
 * The expected curve μ(α) of log F² and its weights w(α), tabulated over the range of α of one family. The estimate for
 * the data y solves w(α)·(y − μ(α)) = 0, which is generalised least squares with the weights of the answer. Immutable.
 */
public final class FamilyFit {
    /** Half the step in α of the central difference that gives the gradient of the curve. */
    private static final double DIFFERENCE = 1e-5;

    /** The covariance changes slowly with α, so it is computed at few nodes and interpolated between them. */
    private static final int MOST_NODES_APART = 5;

    private final double[] nodes;

    /** E[log F²] at each node and scale, up to a level. */
    private final double[][] curves;

    /** Var[log F²] at each node and scale. */
    private final double[][] variances;

    private final Weighting[] weightings;

    /** w·μ at each node. */
    private final double[] weighedCurves;

    /** The best fit within one family. */
    public final class Result {
        private final double alpha;
        private final double error;
        private final double misfit;
        private final double logVolume;
        private final double excess;
        private final Weighting weighting;

        /** Takes one more step from a first guess, which lies between the node {@code below} and the next. */
        private Result(double guess, int below, double[] logs) {
            double share = shareAbove(below, guess);
            Weighting lower = weightings[below];
            Weighting upper = weightings[below + 1];
            weighting = share < 0.5 ? lower : upper;
            double[] residual = logs.clone();
            addCurve(residual, -1, guess, below);
            double wanted = guess + (1 - share) * lower.weigh(residual) + share * upper.weigh(residual);
            alpha = Math.clamp(wanted, Math.rint(nodes[0]), Math.rint(nodes[nodes.length - 1]));
            error = (1 - share) * lower.error() + share * upper.error();
            logVolume = (1 - share) * lower.logVolume() + share * upper.logVolume();
            excess = Math.abs(wanted - alpha) / error;
            misfit = weighting.misfit(residual) + excess * excess;
        }

        /** Returns the estimate, which lies in the family's range. */
        public double alpha() {
            return alpha;
        }

        /** Returns its standard error. */
        double error() {
            return error;
        }

        /** Returns the α from which the estimate lies so many of that α's own standard errors; negative is below. */
        public double bound(double errors) {
            double bound = alpha + errors * error;
            for (int round = 0; round < 2; round++) {
                bound = alpha + errors * errorAt(bound);
            }
            return bound;
        }

        /** Returns by how many standard errors the data ask for an α outside the family's range. */
        public double excess() {
            return excess;
        }

        /** Returns −2 log likelihood, up to a constant that all families share. */
        double deviance() {
            return misfit + logVolume;
        }

        /** Returns the chance that the model leaves a larger misfit. */
        public double modelP() {
            // An α that is held at the end of its range leaves one more degree of freedom.
            return weighting.tail(misfit, excess > 0 ? 1 : 0);
        }

        /** Returns E[log F²], moved by so many standard deviations. Its level fits the data, weighted by precision. */
        public double[] edge(double[] logs, double deviations) {
            return edgeAt(alpha, logs, deviations);
        }
    }

    FamilyFit(Family family, double[] nodes, ExpectedCurve expected, ScaleCovariance covariance) {
        this.nodes = nodes;
        double[][][] covariances = covariances(family, covariance);
        curves = new double[nodes.length][];
        variances = new double[nodes.length][covariances[0].length];
        for (int i = 0; i < nodes.length; i++) {
            curves[i] = expected.logMeans(family, nodes[i]);
            for (int s = curves[i].length - 1; s >= 0; s--) {
                // The mean of a log lies below the log of the mean by about half the relative variance.
                curves[i][s] -= covariances[i][s][s] / 2;
                variances[i][s] = covariances[i][s][s];
            }
            double level = curves[i][0];
            for (int s = 0; s < curves[i].length; s++) {
                curves[i][s] -= level;
            }
        }
        weightings = new Weighting[nodes.length];
        weighedCurves = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double[] gradient = new double[curves[i].length];
            addCurve(gradient, 0.5 / DIFFERENCE, nodes[i] + DIFFERENCE, i);
            addCurve(gradient, -0.5 / DIFFERENCE, nodes[i] - DIFFERENCE, i);
            weightings[i] = Weighting.of(covariances[i], gradient);
            weighedCurves[i] = weightings[i].weigh(curves[i]);
        }
    }

    private double[][][] covariances(Family family, ScaleCovariance covariance) {
        double[][][] all = new double[nodes.length][][];
        all[0] = covariance.relative(family, nodes[0]);
        for (int from = 0; from < nodes.length - 1; ) {
            // It changes fastest at the ends of the range, so the steps shrink towards both.
            int left = nodes.length - 1 - from;
            int to = from + Math.min(MOST_NODES_APART, Math.min(from + 1, (left + 1) / 2));
            all[to] = covariance.relative(family, nodes[to]);
            for (int i = from + 1; i < to; i++) {
                double share = (nodes[i] - nodes[from]) / (nodes[to] - nodes[from]);
                all[i] = new double[all[0].length][all[0].length];
                for (int s = 0; s < all[0].length; s++) {
                    Vectors.add(1 - share, all[from][s], all[i][s], 0);
                    Vectors.add(share, all[to][s], all[i][s], 0);
                }
            }
            from = to;
        }
        return all;
    }

    /** Adds a multiple of the curve at α, from the cubic through the four nodes around it. */
    private void addCurve(double[] target, double factor, double alpha, int below) {
        int first = Math.clamp(below - 1, 0, nodes.length - 4);
        for (int i = first; i < first + 4; i++) {
            double weight = factor;
            for (int j = first; j < first + 4; j++) {
                weight *= i == j ? 1 : (alpha - nodes[j]) / (nodes[i] - nodes[j]);
            }
            Vectors.add(weight, curves[i], target, 0);
        }
    }

    private int nodeBelow(double alpha) {
        int found = Arrays.binarySearch(nodes, alpha);
        return Math.clamp(found < 0 ? -found - 2 : found, 0, nodes.length - 2);
    }

    private double shareAbove(int below, double alpha) {
        return Math.clamp((alpha - nodes[below]) / (nodes[below + 1] - nodes[below]), 0, 1);
    }

    private double[] edgeAt(double alpha, double[] logs, double deviations) {
        int below = nodeBelow(alpha);
        double share = shareAbove(below, alpha);
        double[] curve = new double[logs.length];
        addCurve(curve, 1, alpha, below);
        double[] variance = new double[logs.length];
        Vectors.add(1 - share, variances[below], variance, 0);
        Vectors.add(share, variances[below + 1], variance, 0);
        double offset = 0;
        double precision = 0;
        for (int s = 0; s < logs.length; s++) {
            offset += (logs[s] - curve[s]) / variance[s];
            precision += 1 / variance[s];
        }
        double level = offset / precision;
        Arrays.setAll(curve, s -> curve[s] + level + deviations * Math.sqrt(variance[s]));
        return curve;
    }

    private double errorAt(double alpha) {
        int below = nodeBelow(alpha);
        double share = shareAbove(below, alpha);
        return (1 - share) * weightings[below].error() + share * weightings[below + 1].error();
    }

    /** The change of α that the weights of a node ask for. */
    private double pull(int node, double[] logs) {
        return weightings[node].weigh(logs) - weighedCurves[node];
    }

    /** Finds by bisection the α whose own weights ask for no change, for log F² less its value at the first scale. */
    Result fit(double[] logs) {
        int below = 0;
        int above = nodes.length - 1;
        while (above - below > 1) {
            int middle = (below + above) / 2;
            if (pull(middle, logs) > 0) {
                below = middle;
            } else {
                above = middle;
            }
        }
        double up = pull(below, logs);
        double down = pull(above, logs);
        double share = up <= 0 ? 0 : down >= 0 ? 1 : up / (up - down);
        return new Result(nodes[below] + share * (nodes[above] - nodes[below]), below, logs);
    }
}
