package io.fluct.internal.kernel.dfa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.fluct.Detrending;
import io.fluct.Plan;
import io.fluct.Scales;
import io.fluct.Segments;
import io.fluct.SeriesException;
import io.fluct.testing.Contract;
import io.fluct.testing.HardSeries;
import io.fluct.testing.MixedSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Segments that begin and end at the edges of tiles and tasks, or a sample off them. */
class TileJobTest {
    private static final int[] SMALL = {8, 11, 30};

    private static TileSizes sizes(int order) {
        return TileSizes.of(order, SMALL);
    }

    /** Scales above a 24th of a tile leave its size as it is. */
    private static int[] smallAnd(int... large) {
        int[] scales = Arrays.copyOf(SMALL, SMALL.length + large.length);
        System.arraycopy(large, 0, scales, SMALL.length, large.length);
        return scales;
    }

    private static Detrending bothEnds(int order) {
        return Detrending.dfa(order).withSegments(Segments.BOTH);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aroundTheFirstTiles(int order) {
        int first = sizes(order).middle(), two = first + sizes(order).large();
        for (HardSeries series : new HardSeries[] {HardSeries.WHITE, HardSeries.BROWNIAN, HardSeries.PARABOLA}) {
            for (int length : new int[] {first + 1, first + 2, first + 3, two - 1, two, two + 1, two + 2}) {
                new Contract(series.generate(length))
                        .run(bothEnds(order), smallAnd(first - 2, first - 1, first, length))
                        .assertMet();
            }
        }
    }

    /** A spike next to a boundary is in the tile of a piece, but not in its segment. */
    @ParameterizedTest
    @CsvSource({"1, -1", "1, 0", "1, 2", "2, -2", "2, 0", "2, 1", "3, -1", "3, 3"})
    void aroundATaskWithASpike(int order, int offset) {
        int task = sizes(order).task();
        double[] series = HardSeries.BROWNIAN.generate(task + 3001);
        series[task + offset] += 1e12;
        new Contract(series)
                .run(bothEnds(order), smallAnd(task / 2, task - 1, task + 1, task + 2))
                .assertMet();
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void overThreeTasksOfMixedSeries(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int order = 1 + seed % 3, task = sizes(order).task();
        int length = 2 * task + random.nextInt(1, task / 4);
        new Contract(MixedSeries.generate(random, length))
                .run(bothEnds(order), 8, 11, random.nextInt(1000, 9000), task + random.nextInt(task))
                .assertMet();
    }

    /** Pieces that nothing reads are cut and joined with the others, so they may hold anything. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRefusedSeriesLeavesNoTrace(int order) {
        int length = sizes(order).task() + 20_000;
        Scales scales = Scales.logSpaced(8, length / 2, 21);
        double[] series = HardSeries.HEARTBEATS.generate(length), refused = new double[length];
        double[] fresh = new double[21], after = new double[21];
        bothEnds(order).plan(length, scales).execute(series, fresh);
        Plan used = bothEnds(order).plan(length, scales);
        Arrays.fill(refused, 8, length, Double.NaN);
        assertThrows(SeriesException.class, () -> used.execute(refused, after));
        used.execute(series, after);
        assertArrayEquals(fresh, after);
    }
}
