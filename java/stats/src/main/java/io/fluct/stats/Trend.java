package io.fluct.stats;

import io.fluct.stats.internal.Limits;
import java.io.Serializable;

/**
 * A deterministic curve to add to a process. {@link Trends} has the built-in ones. Immutable, safe to
 * share between threads, and named by {@code toString} as a {@link RandomProcess} is. A lambda has no such name, so a
 * study with one cannot have a checkpoint.
 */
@FunctionalInterface
public interface Trend extends Serializable {
    /** Returns the value at the time t = 1..length. */
    double at(int t, int length);

    /**
     * Returns the values at t = 1..length.
     *
     * @throws IllegalArgumentException unless the length is from 1 to 2<sup>28</sup> and every value is finite
     */
    default double[] values(int length) {
        double[] values = new double[Limits.length(length)];
        for (int t = 1; t <= length; t++) {
            values[t - 1] = at(t, length);
            if (!Double.isFinite(values[t - 1])) {
                throw new IllegalArgumentException("the trend " + this + " is not finite at sample " + t);
            }
        }
        return values;
    }
}
