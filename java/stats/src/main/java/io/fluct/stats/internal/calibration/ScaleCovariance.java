package io.fluct.stats.internal.calibration;

/** The covariance of F² across the scales of one method and length, in units of the means. */
interface ScaleCovariance {
    /** Returns the covariance of log F² in a new matrix: to first order, Cov(F²(s), F²(t)) / (E[F²(s)]·E[F²(t)]). */
    double[][] relative(Family family, double alpha);
}
