package io.fluct;

import io.fluct.testing.Contract;
import io.fluct.testing.Methods;
import io.fluct.testing.RegularSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The contract holds where sums round the same way at every sample. A failure names its seed. {@code
 * -Dfluct.test.seeds=10000} searches further.
 */
class RegularSeriesTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("fluct.test.seeds", 100));
    }

    /** On each of these, some vector width misses the contract if the tables' errors are taken as independent. */
    @Test
    void wholeNumbersAtTheEdgeOfTheFastPath() {
        check(1, 1784, t -> 13.0 * t, Scales.range(90, 120));
        check(1, 1779, t -> 7.0 * t, Scales.range(90, 120));
        check(1, 1302, t -> 0.25 * (1440 - t), Scales.logSpaced(5, 128, 24));
        check(1, 3000, t -> 3.0 * (t % 711), Scales.logSpaced(5, 128, 24));
        check(1, 3000, t -> 3.0 * (t % 358), Scales.range(5, 32));
        check(2, 748, t -> (double) t * t, Scales.range(100, 120));
        check(3, 1024, t -> 0.1 * (t + 3 * (t % 2)), Scales.range(8, 16));
    }

    private static void check(int order, int length, IntToDoubleFunction shape, Scales rule) {
        double[] series = new double[length];
        Arrays.setAll(series, shape);
        Detrending method = Detrending.dfa(order);
        int[] scales = rule.resolve(method, length);
        double[][] batch = new double[1][scales.length];
        method.plan(length, rule).executeBatch(new double[][] {series}, batch);
        new Contract(series)
                .run(method, scales)
                .check("batch", method, scales, batch[0])
                .assertMet();
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void anyMethod(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int length = random.nextInt(300, 4000);
        Contract contract = new Contract(RegularSeries.generate(random, length));
        for (Detrending method : new Detrending[] {Detrending.dfa(1 + seed % 3), Methods.random(random, 4)}) {
            int[] wanted = IntStream.range(0, 6)
                    .map(_ -> (int) Math.round(StrictMath.pow(length, random.nextDouble())))
                    .toArray();
            contract.run(method, Methods.scalesNear(method, length, wanted));
        }
        contract.assertMet();
    }
}
