package io.fluct.spectral.internal.fft;

import java.util.Optional;

/** The back ends that compute an {@link Autocorrelation}. All methods are thread-safe. */
public enum FftProvider {
    /** JTransforms, which always works. */
    JAVA,
    /** The C library on FFTW 3. It is loaded when it is first asked about. */
    FFTW;

    /** Returns FFTW if it can run, and otherwise Java. Never prints a warning. */
    public static FftProvider auto() {
        return FFTW.whyOff().isEmpty() ? FFTW : JAVA;
    }

    /** Returns one line with the cause and the way out if this provider cannot run, and nothing if it can. */
    public Optional<String> whyOff() {
        return this == JAVA ? Optional.empty() : FftwLoader.whyOff();
    }

    /**
     * Prepares the autocorrelation at the lags 0..maxLag.
     *
     * @throws IllegalArgumentException if the lag is negative or above {@link Autocorrelation#MAX_LAG}
     * @throws UnsupportedOperationException if this provider cannot run, or gets no native memory or no plan
     */
    public Autocorrelation autocorrelation(int maxLag) {
        return this == JAVA ? new JavaAutocorrelation(maxLag) : new FftwAutocorrelation(FftwLoader.library(), maxLag);
    }
}
