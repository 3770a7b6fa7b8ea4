package io.fluct.stats;

import io.fluct.SeriesException;
import io.fluct.stats.internal.Limits;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An estimate of α, with a 95% confidence interval if the estimator has one. Immutable, and never NaN. */
public final class Estimate {
    private final double alpha;
    private final @Nullable Interval interval;
    private final @Nullable String warning;

    /** A confidence interval, with both ends included. */
    public record Interval(double low, double high) {
        /**
         * Checks the ends.
         *
         * @throws SeriesException unless both are finite and in order
         */
        public Interval {
            if (!(Double.isFinite(low) && Double.isFinite(high) && low <= high)) {
                throw new SeriesException("no estimate: its interval runs from " + low + " to " + high);
            }
        }

        /** Returns whether the value lies in the interval. */
        public boolean contains(double value) {
            return low <= value && value <= high;
        }
    }

    private Estimate(double alpha, @Nullable Interval interval, @Nullable String warning) {
        if (!(Math.abs(alpha) <= Limits.MAX_FACTOR)) {
            throw new SeriesException("no estimate: alpha comes out as " + alpha);
        }
        this.alpha = alpha;
        this.interval = interval;
        this.warning = warning;
    }

    /**
     * Returns an estimate without an interval.
     *
     * @throws SeriesException if α is NaN, or larger than 1e50 in size
     */
    public static Estimate of(double alpha) {
        return new Estimate(alpha, null, null);
    }

    /**
     * Returns an estimate with its 95% confidence interval.
     *
     * @throws SeriesException as {@link #of(double)} does, and unless the ends are finite and in order
     */
    public static Estimate of(double alpha, double low, double high) {
        return new Estimate(alpha, new Interval(low, high), null);
    }

    /** Returns the point estimate. */
    public double alpha() {
        return alpha;
    }

    /** Returns the 95% confidence interval, if the estimator has one. */
    public Optional<Interval> interval() {
        return Optional.ofNullable(interval);
    }

    /** Returns this estimate with a reason to doubt it, in place of any earlier one. */
    public Estimate withWarning(String reason) {
        return new Estimate(alpha, interval, Objects.requireNonNull(reason, "reason"));
    }

    /** Returns the reason to doubt this estimate, if there is one, such as that it lies on the edge of its range. */
    public Optional<String> warning() {
        return Optional.ofNullable(warning);
    }

    @Override
    public String toString() {
        return "alpha " + alpha + (interval == null ? "" : ", 95% interval " + interval.low + " to " + interval.high)
                + (warning == null ? "" : "; " + warning);
    }
}
