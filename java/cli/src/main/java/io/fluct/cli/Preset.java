package io.fluct.cli;

import io.fluct.Scales;
import io.fluct.cli.input.Artefacts;
import java.util.List;

/** The values of {@code --preset}. Each changes the defaults of other options. */
enum Preset {
    NONE,
    HEARTBEAT;

    /** The scales of the short-range exponent of heartbeats. */
    static final FitRange SHORT_RANGE = new FitRange(4, 16);

    private static final FitRange LONG_RANGE = new FitRange(16, 64);

    Scales scales(Scales otherwise) {
        return this == HEARTBEAT ? Scales.range(SHORT_RANGE.from(), LONG_RANGE.to()) : otherwise;
    }

    /** Returns the ranges to fit; none means all scales. */
    List<FitRange> fits() {
        return this == HEARTBEAT ? List.of(SHORT_RANGE, LONG_RANGE) : List.of();
    }

    Artefacts artefacts() {
        return this == HEARTBEAT ? Artefacts.FLAG : Artefacts.OFF;
    }
}
