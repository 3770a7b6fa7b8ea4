package io.fluct.cli.output;

import io.fluct.cli.output.Outcome.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Results beyond F(s) and its fits. Each is null unless it was asked for. */
public record Extras(
        @Nullable Correlation correlation,
        @Nullable Split split,
        @Nullable Moments moments,
        @Nullable Calibrated calibrated) {
    /** Returns further columns, with one number for each scale; NaN where there is none. */
    public List<Values> perScale() {
        return correlation == null ? List.of() : correlation.perScale;
    }

    /** Returns the single numbers, as columns of a table. */
    Fields figures() {
        Fields figures = correlation == null ? new Fields() : correlation.slopes();
        if (split != null) {
            figures.addFlat("crossover", split.fields());
        }
        if (calibrated != null) {
            figures.addFlat("calibrated", calibrated.fields());
        }
        return figures;
    }
}
