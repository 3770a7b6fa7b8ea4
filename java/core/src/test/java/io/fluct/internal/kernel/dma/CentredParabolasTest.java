package io.fluct.internal.kernel.dma;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.fluct.Detrending;
import io.fluct.Kernel;
import io.fluct.internal.data.Increments;
import io.fluct.internal.data.Signal;
import io.fluct.internal.lanes.Lanes;
import io.fluct.testing.HardSeries;
import io.fluct.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The kernel by itself, since a plan's fallbacks would hide it if it always gave up. */
class CentredParabolasTest {
    private static final int LENGTH = 20_000;
    private static final int STRIDE = 40 * LaneRows.GROUP;

    @ParameterizedTest
    @EnumSource(names = {"WHITE", "BROWNIAN", "HEARTBEATS"})
    void servesOrdinarySeries(HardSeries kind) {
        double[] series = kind.generate(LENGTH, 1);
        Reference reference = new Reference(series);
        for (int scale : new int[] {9, 101, 6001}) {
            double expected = reference.fluctuation(Detrending.dma(2), scale);
            assertEquals(expected, fluctuation(series, scale), 1e-10 * expected);
        }
    }

    @Test
    void givesUpOnASlowWave() {
        assertEquals(Double.NaN, fluctuation(HardSeries.SLOW_WAVE.generate(LENGTH, 1), 33));
    }

    private static double fluctuation(double[] series, int scale) {
        Signal signal = new Signal(false, Lanes.loops(Kernel.SCALAR));
        signal.samples().view(series, 0, LENGTH);
        signal.survey();
        Increments increments = new Increments(signal);
        SavitzkyGolay filter = new SavitzkyGolay(2, scale, scale / 2);
        LaneRows rows = new LaneRows(increments, STRIDE, filter.blindDegree());
        rows.hold(1, STRIDE, filter);
        CentredParabolas kernel = new CentredParabolas(signal.loops(), rows, new RunningMoments(increments, rows));
        kernel.reset();
        int windows = LENGTH - scale + 1;
        return Math.sqrt(kernel.energy(filter.moments(), windows) / windows);
    }
}
