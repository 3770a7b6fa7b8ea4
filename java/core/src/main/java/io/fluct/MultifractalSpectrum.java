package io.fluct;

import java.util.Arrays;
import java.util.List;

/**
 * The exponents of a {@link MultifractalAnalysis}, one for each q: h(q), τ(q) = q·h(q) - 1, the singularity strength
 * α(q) = τ'(q) and the spectrum f(α) = q·α - τ. The derivative is exact, not a difference between neighbouring q. Each
 * call returns a new array.
 */
public final class MultifractalSpectrum {
    // Sampling error alone bends the spectrum of a monofractal series by about this much.
    private static final double TOLERANCE = 0.02;

    private final double[] q;
    private final double[] h;
    private final double[] alpha;

    MultifractalSpectrum(double[] q, double[] h, double[] alpha) {
        this.q = q;
        this.h = h;
        this.alpha = alpha;
    }

    /** {@return the moments} */
    public double[] q() {
        return q.clone();
    }

    /** {@return the generalised Hurst exponents} */
    public double[] h() {
        return h.clone();
    }

    /** {@return the mass exponents} */
    public double[] tau() {
        double[] tau = new double[q.length];
        Arrays.setAll(tau, k -> q[k] * h[k] - 1);
        return tau;
    }

    /** {@return the singularity strengths} */
    public double[] alpha() {
        return alpha.clone();
    }

    /** {@return the dimension of the set with each strength} */
    public double[] f() {
        double[] f = new double[q.length];
        Arrays.setAll(f, k -> q[k] * (alpha[k] - h[k]) + 1);
        return f;
    }

    /** {@return the largest strength less the smallest} */
    public double width() {
        return Arrays.stream(alpha).max().orElseThrow()
                - Arrays.stream(alpha).min().orElseThrow();
    }

    /** {@return a warning if no true multifractal has this spectrum: α must fall with q, and f cannot exceed 1} */
    public List<String> warnings() {
        double[] f = f();
        double least = alpha[0];
        for (int k = 0; k < q.length; k++) {
            least = Math.min(least, alpha[k]);
            if (alpha[k] > least + TOLERANCE || f[k] > 1 + TOLERANCE) {
                return List.of("impossible spectrum: at q = " + q[k]
                        + (f[k] > 1 + TOLERANCE ? ", f(alpha) exceeds 1" : ", alpha has risen with q")
                        + ". The series is too short or does not scale over this range; narrow the scales or q");
            }
        }
        return List.of();
    }
}
