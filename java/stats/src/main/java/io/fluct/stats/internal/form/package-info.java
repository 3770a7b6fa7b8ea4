/**
 * F² as a quadratic form of the series, and its moments under a Gaussian process. Not exported.
 *
 * <p>No N × N matrix is formed. A {@code Form} holds Γ as {@code WindowTerm}s, which are one {@code Window} at many
 * places, plus terms of low rank. {@code Dependence} holds the covariance K, which is Toeplitz. So the mean tr(ΓK) needs
 * only the sums along the diagonals of Γ, and {@code Covariances} gets tr(ΓKΓ'K) from convolutions.
 */
@NullMarked
package io.fluct.stats.internal.form;

import org.jspecify.annotations.NullMarked;
