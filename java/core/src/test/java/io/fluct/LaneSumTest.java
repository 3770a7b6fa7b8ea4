package io.fluct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.fluct.internal.lanes.Backend;
import io.fluct.internal.lanes.Machine;
import org.junit.jupiter.api.Test;

/** The JIT may not change a bit of a result, so lanes are added in one order before and after it has compiled them. */
class LaneSumTest {
    @Test
    void lanesAreAddedFromFirstToLast() {
        Backend backend = Machine.best();
        // Added to 2^53 one at a time, each 1 is rounded away; in any other order some pair up and survive.
        double[] values = {0x1p53, 1, 1, 1, 1, 1, 1, 1};
        for (int call = 0; call < 2_000_000; call++) {
            assertEquals(0x1p53, backend.columns().sum(values, 0, backend.width(), 0));
        }
    }
}
