package io.fluct.cli.output;

import io.fluct.stats.CalibratedFit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The calibrated estimate of a series, or null where it was asked for and there is none. */
public record Calibrated(@Nullable CalibratedFit fit) {
    Fields fields() {
        return new Fields()
                .add("alpha", fit == null ? Double.NaN : fit.alpha())
                .add("low", fit == null ? Double.NaN : fit.low())
                .add("high", fit == null ? Double.NaN : fit.high())
                .add("modelP", fit == null ? Double.NaN : fit.modelP());
    }

    /** Returns the line for people. */
    String line() {
        return fit == null
                ? "calibrated = none"
                : String.format(
                        Locale.ROOT,
                        "calibrated = %.6f  (95%% interval %.4f to %.4f, modelP = %.4f)",
                        fit.alpha(),
                        fit.low(),
                        fit.high(),
                        fit.modelP());
    }
}
