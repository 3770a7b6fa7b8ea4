package io.fluct;

import io.fluct.testing.Contract;
import io.fluct.testing.Methods;
import io.fluct.testing.MixedSeries;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The contract holds for any method, scales and mix of trends, steps, spikes and changes of variance. A failure names
 * its seed. {@code -Dfluct.test.seeds=10000} searches further.
 */
class MixedSeriesTest {
    private static final int SEEDS = Integer.getInteger("fluct.test.seeds", 150);

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, SEEDS / 30);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aFewTiles(int seed) {
        Random random = scrambled(seed);
        check(random, logUniform(random, 30, 8000), 4, seed % 10 == 0 ? Detrending.MAX_ORDER : 4);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("fewSeeds")
    void aFewTasks(int seed) {
        Random random = scrambled(-1 - seed);
        check(random, random.nextInt(66_000, 140_000), 2, 3);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void manySmallScales(int seed) {
        Random random = scrambled(Integer.MAX_VALUE - seed);
        Detrending method = Detrending.dfa(1 + seed % 3).withSegments(seed % 2 == 0 ? Segments.FORWARD : Segments.BOTH);
        int length = logUniform(random, 520, 5000);
        int[] wanted = IntStream.range(0, 7).map(_ -> logUniform(random, 3, 80)).toArray();
        new Contract(MixedSeries.generate(random, length))
                .run(method, Methods.scalesNear(method, length, wanted))
                .assertMet();
    }

    private static void check(Random random, int length, int methods, int maxOrder) {
        Contract contract = new Contract(MixedSeries.generate(random, length));
        for (int i = 0; i < methods; i++) {
            Detrending method = Methods.random(random, maxOrder);
            int[] wanted = IntStream.range(0, length > 10_000 ? 2 : 5)
                    .map(_ -> logUniform(random, 1, length))
                    .toArray();
            contract.run(method, Methods.scalesNear(method, length, wanted));
        }
        contract.assertMet();
    }

    /** Neighbouring seeds give {@link Random} nearly the same first draw. */
    private static Random scrambled(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static int logUniform(Random random, int lo, int hi) {
        return (int) Math.round(lo * StrictMath.pow((double) hi / lo, random.nextDouble()));
    }
}
