package io.fluct.stats;

import io.fluct.SeriesException;
import java.io.Serializable;

/**
 * An immutable description of a way to estimate α, on the scale where white noise has 0.5, fGn has H and fBm has H + 1.
 * Safe to share between threads. {@link Estimators} has the built-in ones.
 */
public interface Estimator extends Serializable {
    /** Returns the short name that labels results, such as {@code dfa1}. It is the same in every run. */
    String name();

    /** Returns the name and every setting that changes an estimate. A checkpoint knows its study by this text. */
    default String description() {
        return name();
    }

    /**
     * Does once the work that all series of one length share. Each thread prepares for itself.
     *
     * @throws SeriesException if no series of this length has an estimate
     */
    Prepared prepare(int length);

    /**
     * Prepares for one series and estimates its α.
     *
     * @throws SeriesException with the reason, if there is no estimate
     */
    default Estimate estimate(double[] series) {
        return prepare(series.length).estimate(series);
    }

    /** An estimator for series of one length. It may own a workspace, so use it on one thread at a time. */
    @FunctionalInterface
    interface Prepared {
        /**
         * Returns the estimate, which depends on this series alone and not on earlier calls. The series is not changed.
         *
         * @throws SeriesException with the reason, if there is no estimate. A study counts that as a failure; any other
         *     exception ends it
         */
        Estimate estimate(double[] series);
    }
}
