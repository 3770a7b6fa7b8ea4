package io.fluct.stats.internal.calibration;

/**
 * The outputs Σ w(i)·x(i) of a method that makes one number of each window, as {@link PairCovariance} needs them. Scales
 * are given by their indices, the smaller first. The lead is how much later the window of the larger one begins.
 */
interface WindowOutputs {
    /** Two windows act as points once their middles are this many lengths of the larger apart. */
    int FAR = 8;

    /** The covariance of two outputs that are not far apart, with nothing removed from the series. */
    interface Covariance {
        double of(int smaller, int larger, double lead);
    }

    /** In the unit of {@link Family#autocovariances}. */
    Covariance under(Family family, double alpha);

    /**
     * The part that all outputs of a series share, as a multiple of one standard normal number. It comes from the mean of
     * the series, which has the variance N<sup>2α − 2</sup>, or from its drift if the method is blind to the mean.
     */
    double sharedPart(int index, double alpha, long length);

    /** Up to so many pairs of windows at two scales are taken one by one. */
    int mostCountedPairs();

    /** How far the lead is from the nearest one at which the covariance is not smooth. */
    double toCusp(int smaller, int larger, double lead);
}
