package io.fluct.cli.output;

import io.fluct.Crossover;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The best split of the scales into two slopes, or null where it was asked for and there is none. */
public record Split(@Nullable Crossover crossover) {
    Fields fields() {
        return new Fields()
                .add("scale", crossover == null ? Double.NaN : crossover.scale())
                .add(
                        "alphaBelow",
                        crossover == null ? Double.NaN : crossover.below().alpha())
                .add(
                        "alphaAbove",
                        crossover == null ? Double.NaN : crossover.above().alpha());
    }

    /** Returns the line for people. */
    String line() {
        return crossover == null
                ? "crossover = none"
                : String.format(
                        Locale.ROOT,
                        "crossover = %.1f  (alpha %.6f below this scale, %.6f above)",
                        crossover.scale(),
                        crossover.below().alpha(),
                        crossover.above().alpha());
    }
}
