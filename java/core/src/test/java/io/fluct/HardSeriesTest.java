package io.fluct;

import io.fluct.testing.Contract;
import io.fluct.testing.HardSeries;
import io.fluct.testing.Methods;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy contract on the fifteen hard series. Odd lengths give every vector loop a tail. */
class HardSeriesTest {
    private static final List<Detrending> UP_TO_ORDER_FOUR = Stream.concat(
                    Stream.of(Methods.fa()), IntStream.rangeClosed(0, 4).mapToObj(Methods::ofOrder))
            .flatMap(List::stream)
            .toList();

    @ParameterizedTest
    @EnumSource
    void everyMethodUpToOrderFour(HardSeries series) {
        int length = 2503;
        Contract contract = new Contract(series.generate(length));
        for (Detrending method : UP_TO_ORDER_FOUR) {
            contract.run(method, Methods.scalesNear(method, length, 1, 16, 75, length / 4, 1024, 1201, length));
        }
        contract.assertMet();
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodOnAPath(HardSeries series) {
        int length = 1301;
        Contract contract = new Contract(series.generate(length));
        for (Detrending onIncrements : UP_TO_ORDER_FOUR) {
            Detrending method = onIncrements.withInput(Input.PATH);
            contract.run(method, Methods.scalesNear(method, length, 1, 50, 1100, length));
        }
        contract.assertMet();
    }

    @ParameterizedTest
    @EnumSource
    void ordersFiveToTen(HardSeries series) {
        int length = 1201;
        Contract contract = new Contract(series.generate(length));
        for (int order = 5; order <= Detrending.MAX_ORDER; order++) {
            List<Detrending> methods = Methods.ofOrder(order);
            // A third of the methods at each order; the series between them cover all.
            for (int i = (order + Cases.turn(series)) % 3; i < methods.size(); i += 3) {
                contract.run(methods.get(i), Methods.scalesNear(methods.get(i), length, 1, 40, 1100, length));
            }
        }
        contract.assertMet();
    }

    /** A short series is steeper, and has few tiles over which their errors could average out. */
    @ParameterizedTest
    @ValueSource(ints = {64, 128, 256, 512, 1024})
    void steepTrendsOnShortSeries(int length) {
        for (HardSeries series : List.of(HardSeries.RAMP, HardSeries.PARABOLA, HardSeries.SLOW_WAVE)) {
            for (int seed = 1; seed <= 5; seed++) {
                Contract contract = new Contract(series.generate(length, seed));
                for (int order = 1; order <= 3; order++) {
                    contract.run(Detrending.dfa(order), 5, 6, 7, 8, 9, 11, 16, 23, 32, 64);
                }
                contract.assertMet();
            }
        }
    }

    /** Many small scales on a smooth series go to the strips: in first, large, shrunken and last tiles, and in two tasks. */
    @ParameterizedTest
    @EnumSource
    void manySmallScales(HardSeries series) {
        for (int length : new int[] {601, 1024, 9001, series == HardSeries.BROWNIAN ? 190_001 : 2900}) {
            Contract contract = new Contract(series.generate(length));
            for (int order = 1; order <= (length > 10_000 ? 1 : 3); order++) {
                Detrending dfa = Detrending.dfa(order).withSegments(order == 2 ? Segments.FORWARD : Segments.BOTH);
                contract.run(dfa.withInput(length == 601 ? Input.PATH : Input.INCREMENTS), 5, 7, 8, 10, 16, 23, 32, 47);
            }
            contract.assertMet();
        }
    }

    /** Long enough for several tasks, and for segments and windows that span them. */
    @ParameterizedTest
    @EnumSource
    void aLongSeries(HardSeries series) {
        int length = 135_173;
        Contract contract = new Contract(series.generate(length));
        for (int order = 0; order <= 4; order++) {
            Detrending dfa = Detrending.dfa(order).withSegments(order % 2 == 0 ? Segments.BOTH : Segments.FORWARD);
            contract.run(dfa, 61, 1000, 1025, 9001, length / 4, 65_536, 70_001, length);
        }
        // Sliding windows cost the reference far more, so the series share the orders out.
        int order = Cases.turn(series) % 5;
        contract.run(Detrending.dma(order), 301, (length / 4) | 1);
        contract.run(Detrending.dma(4 - order, 0), 70_001);
        contract.run(Detrending.dfa(order).withSegments(Segments.SLIDING), 100_000);
        contract.run(Detrending.fa().withSegments(Segments.BOTH), 61, 9001, 70_001);
        contract.assertMet();
    }
}
