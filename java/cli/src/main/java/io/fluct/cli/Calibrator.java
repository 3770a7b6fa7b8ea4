package io.fluct.cli;

import io.fluct.Analysis;
import io.fluct.Scales;
import io.fluct.cli.output.Calibrated;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.stats.CalibratedFit;
import io.fluct.stats.Calibration;
import io.fluct.stats.ExpectedBand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the calibrated estimates of analyses with the same settings. Series of one length share the preparation. */
final class Calibrator {
    private @Nullable Calibration last;
    private long lastLength;

    /** Where there is no estimate, the reason goes to the warnings. */
    Calibrated calibrate(Analysis analysis, Slope range, List<String> warnings) {
        if (range.fit() == null) {
            // The warnings have the reason already.
            return new Calibrated(null);
        }
        try {
            CalibratedFit fit = prepare(analysis, range).fit(analysis);
            warnings.addAll(fit.warnings());
            return new Calibrated(fit);
        } catch (IllegalArgumentException e) {
            warnings.add(Failures.message(e));
            return new Calibrated(null);
        }
    }

    /** Returns where the calibrated model expects F(s), or null if the result has no such model. */
    @Nullable
    ExpectedBand band(Analysed result) {
        Calibrated calibrated = result.extras().calibrated();
        return calibrated == null || calibrated.fit() == null
                ? null
                : prepare(result.analysis(), result.slopes().getFirst()).band(result.analysis());
    }

    private Calibration prepare(Analysis analysis, Slope range) {
        if (last == null || lastLength != analysis.length()) {
            Scales scales = Scales.of(analysis.scales());
            last = Calibration.of(analysis.method(), analysis.length(), scales, range.from(), range.to());
            lastLength = analysis.length();
        }
        return last;
    }
}
