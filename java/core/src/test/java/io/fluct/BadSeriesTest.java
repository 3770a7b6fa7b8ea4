package io.fluct;

import static io.fluct.Cases.assertBadSeries;
import static io.fluct.Cases.assertMentions;
import static io.fluct.Cases.assertWrongUsage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.fluct.testing.HardSeries;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Data that cannot be analysed gets an error that says where or why. */
class BadSeriesTest {
    private static final double[] NOT_FINITE = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};

    @ParameterizedTest
    @MethodSource(Cases.METHODS_AND_KERNELS)
    void aSampleThatIsNotFiniteIsFoundAnywhere(Detrending method, Kernel kernel) {
        // Forward segments leave the last 11 samples out, and a segment's first increment changes no residual.
        int length = 2111;
        Plan plan = Cases.plan(method, kernel, length, 15, 75, 1050);
        double[] clean = HardSeries.WHITE.generate(length);
        double[] expected = Cases.execute(plan, clean);
        for (int at : new int[] {0, 1, 75, 1023, 1024, 1050, 2099, 2100, 2105, length - 1}) {
            for (double bad : NOT_FINITE) {
                double[] series = clean.clone();
                series[at] = bad;
                assertBadSeries(() -> Cases.execute(plan, series), at);
            }
        }
        assertArrayEquals(expected, Cases.execute(plan, clean), "the plan still works");
    }

    @ParameterizedTest
    @MethodSource(Cases.METHODS_AND_KERNELS)
    void alsoWhereASingleWindowSkipsIt(Detrending method, Kernel kernel) {
        Plan plan = Cases.plan(method, kernel, 41, 39);
        for (int at = 0; at < 41; at++) {
            double[] series = new double[41];
            series[at] = Double.NaN;
            assertBadSeries(() -> Cases.execute(plan, series), at);
        }
    }

    @ParameterizedTest
    @MethodSource(Cases.METHODS)
    void theFirstOfSeveralIsNamedOnAnyNumberOfThreads(Detrending method) {
        double[] series = HardSeries.WHITE.generate(140_001);
        series[130_000] = Double.NaN;
        series[131_073] = Double.POSITIVE_INFINITY;
        Plan plan = Cases.plan(method, Kernel.AUTO, series.length, 101);
        for (Parallelism parallelism : List.of(Parallelism.SERIAL, Parallelism.threads(3))) {
            assertBadSeries(() -> plan.analyze(Series.of(series), parallelism), 130_000);
        }
    }

    @Test
    void everyEntryPointNamesTheIndexWithinTheSeries() {
        double[] padded = HardSeries.WHITE.generate(110);
        padded[10 + 97] = Double.NaN;
        Series slice = Series.of(padded, 10, 100);
        float[] floats = new float[100];
        floats[97] = Float.POSITIVE_INFINITY;
        Plan plan = Detrending.dfa(1).plan(100, Scales.of(8));

        assertBadSeries(() -> plan.execute(padded, 10, 100, new double[1]), 97);
        assertBadSeries(() -> plan.execute(floats, new double[1]), 97);
        assertBadSeries(() -> Fluct.analyze(padded), 107);
        assertBadSeries(() -> Fluct.segmentVariances(slice, Detrending.dfa(1), 8), 97);
        assertBadSeries(() -> Fluct.decompose(slice, Detrending.dfa(1), 8), 97);
        assertBadSeries(() -> Fluct.decompose(slice, Detrending.dma(0), 9), 97);
    }

    @Test
    void aFailedCallLeavesTheCallersArraysAsTheyWere() {
        double[] series = {1, 2, Double.NaN};
        double[] out = {7};
        assertBadSeries(() -> Detrending.fa().plan(3, Scales.of(1)).execute(series, out), 2);
        assertArrayEquals(new double[] {7}, out);

        double[] both = {1, 2, 4};
        assertWrongUsage(() -> Detrending.fa().plan(3, Scales.of(1, 2, 3)).execute(both, both), "output");
        assertArrayEquals(new double[] {1, 2, 4}, both);
    }

    @Test
    void aScaleLongerThanTheSeries() {
        assertBadSeries(() -> Detrending.dfa(1).plan(10, Scales.of(4, 16)), 10, 16);
        assertBadSeries(() -> Detrending.dma(0).plan(10, Scales.of(11)), 10, 11);
        assertBadSeries(() -> Detrending.fa().withInput(Input.PATH).plan(10, Scales.of(10)), 10, 11);
        assertBadSeries(() -> Fluct.segmentVariances(Series.of(new double[10]), Detrending.dfa(1), 16), 10, 16);
        assertBadSeries(() -> Fluct.decompose(Series.of(new double[10]), Detrending.dma(0), 17), 10, 17);
    }

    @Test
    void arraysOfTheWrongSize() {
        Plan plan = Detrending.dfa(1).plan(100, Scales.of(8, 16, 32));
        for (int length : new int[] {99, 101}) {
            Exception refusal =
                    assertThrows(IllegalArgumentException.class, () -> plan.execute(new double[length], new double[3]));
            assertMentions(refusal.getMessage(), 100, length);
        }
        assertWrongUsage(() -> plan.execute(new double[100], new double[2]), 3, 2);
        assertWrongUsage(() -> plan.execute(new double[100], new double[4]), 3, 4);
        assertThrows(IndexOutOfBoundsException.class, () -> plan.execute(new double[100], 1, 100, new double[3]));
    }

    @Test
    void noOutputMayHoldASeries() {
        Plan plan = Detrending.fa().plan(3, Scales.of(1, 2, 3));
        double[] first = {1, 5, 2};
        double[] second = {4, 0, 9};
        Series view = Series.ofDoubles(MemorySegment.ofArray(first));
        assertThrows(IllegalArgumentException.class, () -> plan.execute(view, first));
        assertThrows(
                IllegalArgumentException.class,
                () -> plan.executeBatch(new double[][] {first, second}, new double[][] {second, new double[3]}));
        assertArrayEquals(new double[] {1, 5, 2}, first);
        assertArrayEquals(new double[] {4, 0, 9}, second);
    }
}
