package io.fluct.internal.kernel.dfa;

import static io.fluct.internal.lanes.Lanes.LANES;
import static io.fluct.internal.lanes.TableLoops.FIT_ENERGY;
import static io.fluct.internal.lanes.TableLoops.FIT_ERROR;
import static io.fluct.internal.lanes.TableLoops.FIT_RESIDUAL;
import static io.fluct.internal.lanes.TableLoops.FIT_ROUNDINGS;
import static io.fluct.internal.lanes.TableLoops.FIT_SIZE;
import static io.fluct.internal.lanes.TableLoops.FIT_SLOTS;
import static io.fluct.internal.lanes.TableLoops.NORM_SLOTS;
import static io.fluct.internal.lanes.TableLoops.NORM_WEIGHTS;
import static io.fluct.internal.linear.Basis.beta;

import io.fluct.internal.data.Scratch;
import io.fluct.internal.lanes.Lanes;
import io.fluct.internal.lanes.Loops;

/**
 * Numbered fits of segments from tables of iterated sums, each of one scale. A residual is Σz² less the squared
 * coefficients. Callers put in the sums of the squared {@link Moments}, and all fits are then solved at once.
 */
final class TableFits {
    private final double[] norms;
    private final double[] slots;

    TableFits(Scratch scratch, int order, int[] scales) {
        int rows = Lanes.rowsFor(scales.length);
        norms = new double[rows * NORM_SLOTS * LANES];
        slots = scratch.doubles(rows * FIT_SLOTS * LANES);
        double[] inverses = new double[4];
        for (int fit = 0; fit < scales.length; fit++) {
            int at = (fit & -LANES) * NORM_SLOTS + (fit & (LANES - 1));
            double n = scales[fit], norm = n;
            for (int k = 0; k <= order; k++) {
                inverses[k] = 1 / norm;
                norms[at + k * LANES] = inverses[k];
                norm *= beta(k + 1, n) / ((k + 1) * (k + 1));
            }
            norms[at + (NORM_WEIGHTS - 1) * LANES] = n;
            double[] weights = TableError.weights(order, n, inverses);
            for (int k = 0; k < weights.length; k++) {
                norms[at + (NORM_WEIGHTS + k) * LANES] = weights[k];
            }
        }
    }

    private static int place(int fit) {
        return (fit & -LANES) * FIT_SLOTS + (fit & (LANES - 1));
    }

    void setMoments(int fit, double p0, double p1, double p2, double p3) {
        int at = place(fit);
        slots[at] = p0;
        slots[at + LANES] = p1;
        slots[at + 2 * LANES] = p2;
        slots[at + 3 * LANES] = p3;
    }

    /** Sets the moments of a whole row of fits from the first slots of a state. */
    void setRow(int row, double[] state) {
        System.arraycopy(state, 0, slots, row * FIT_SLOTS * LANES, 4 * LANES);
    }

    double moment(int fit, int degree) {
        return slots[place(fit) + degree * LANES];
    }

    void setMoment(int fit, int degree, double sum) {
        slots[place(fit) + degree * LANES] = sum;
    }

    /**
     * @param energy Σz² over the segments
     * @param size Σz² over all that the tables cover
     * @param roundings those of the size that the residual suffers
     */
    void setSquares(int fit, double energy, double size, int roundings) {
        int at = place(fit);
        slots[at + FIT_ENERGY * LANES] = energy;
        slots[at + FIT_SIZE * LANES] = size;
        slots[at + FIT_ROUNDINGS * LANES] = roundings;
    }

    /** Solves the first so many fits. */
    void solve(Loops loops, int count, TableError error) {
        loops.solveFits(norms, Lanes.rowsFor(count), error.noise, slots);
    }

    double residual(int fit) {
        return slots[place(fit) + FIT_RESIDUAL * LANES];
    }

    /** Bounds the residual's error. */
    double error(int fit) {
        return slots[place(fit) + FIT_ERROR * LANES];
    }
}
