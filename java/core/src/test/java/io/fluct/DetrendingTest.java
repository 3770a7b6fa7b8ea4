package io.fluct;

import static io.fluct.Cases.assertWrongUsage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.testing.Methods;
import io.fluct.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetrendingTest {
    @ParameterizedTest
    @ValueSource(ints = {-1, 11, Integer.MAX_VALUE})
    void refusesAnImpossibleOrder(int order) {
        assertWrongUsage(() -> Detrending.dfa(order), "order", order);
        assertWrongUsage(() -> Detrending.dma(order), "order", order);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 1.1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAnImpossibleTheta(double theta) {
        assertWrongUsage(() -> Detrending.dma(0, theta), "theta", theta);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 1, 50, Double.NaN})
    void refusesAnImpossibleOverlap(double overlap) {
        assertWrongUsage(() -> Segments.overlapping(overlap), "overlap", overlap);
    }

    @Test
    void theSmallestScaleLeavesAResidual() {
        for (int order = 0; order <= Detrending.MAX_ORDER; order++) {
            for (Detrending method : Methods.ofOrder(order)) {
                int smallest = Methods.smallestScale(method);
                assertEquals(smallest, method.minScale(), method::toString);
                assertTrue(method.accepts(smallest), method::toString);
                assertFalse(method.accepts(smallest - 1), method::toString);
                assertWrongUsage(() -> method.plan(100, Scales.of(smallest - 1, 21)), smallest);
            }
        }
        assertEquals(1, Detrending.fa().minScale());
    }

    @Test
    void onlyCentredDmaNeedsAnOddScale() {
        assertFalse(Detrending.dma(0).accepts(8));
        assertTrue(Detrending.dma(0, 0.4).accepts(8));
        assertWrongUsage(() -> Detrending.dma(0).plan(100, Scales.of(5, 8)), "odd", 8);
    }

    @ParameterizedTest
    @MethodSource(Cases.METHODS)
    void countsItsWindows(Detrending method) {
        for (int length : new int[] {63, 64, 100}) {
            Reference reference = new Reference(new double[length]);
            Plan plan = Cases.plan(method, Kernel.AUTO, length, 1, 9, 21, 32, length);
            int[] scales = plan.scales();
            long[] expected = Arrays.stream(scales)
                    .mapToLong(s -> reference.windows(method, s))
                    .toArray();

            assertArrayEquals(expected, plan.windows());
            assertArrayEquals(
                    expected,
                    Arrays.stream(scales)
                            .mapToLong(s -> method.windows(length, s))
                            .toArray());
        }
    }

    @Test
    void countsWindowsBeyondTheRangeOfAnInt() {
        long length = 1L << 36;
        assertEquals(1L << 33, Detrending.dfa(1).windows(length, 8));
        assertEquals(1L << 34, Detrending.dfa(1).withSegments(Segments.BOTH).windows(length, 8));
        assertEquals(length - 8, Detrending.dma(0).windows(length, 9));
    }

    @Test
    void defaultsAreTheCommonConventions() {
        assertEquals(Segments.FORWARD, Detrending.dfa(1).segments());
        assertEquals(Segments.FORWARD, Detrending.fa().segments());
        assertEquals(Average.VARIANCE, Detrending.dfa(1).average());
        assertEquals(Input.INCREMENTS, Detrending.dfa(1).input());
        assertEquals(Detrending.dma(2, 0.5), Detrending.dma(2));
        assertEquals(Set.of(Detrending.dma(1, 0.0)), Set.of(Detrending.dma(1, -0.0)));
    }

    @Test
    void everySettingShowsInEqualityAndInTheName() {
        List<Detrending> methods = distinctMethods();
        List<Detrending> again = distinctMethods();

        assertEquals(methods, again);
        assertEquals(methods.hashCode(), again.hashCode());
        for (int i = 0; i < methods.size(); i++) {
            assertEquals(i, methods.indexOf(again.get(i)));
        }
        assertEquals(
                methods.size(),
                methods.stream().map(Object::toString).distinct().count());
    }

    private static List<Detrending> distinctMethods() {
        return Stream.of(
                        Methods.fa(),
                        Methods.ofOrder(1),
                        Methods.ofOrder(2),
                        List.of(Detrending.dfa(1).withSegments(Segments.overlapping(0.75))))
                .<Detrending>flatMap(List::stream)
                .flatMap(method -> Stream.of(method, method.withInput(Input.PATH)))
                .toList();
    }

    @Test
    void theSignOfAZeroWeightDoesNotMatter() {
        assertEquals(Detrending.shape(1, 0), Detrending.shape(1, -0.0));
    }
}
