package io.fluct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SerializationTest {
    @Test
    void aCopyIsEqualAndComputesTheSame() throws Exception {
        double[] series = new SplittableRandom(1).doubles(200).toArray();
        for (Detrending method : List.of(
                Detrending.dfa(1).withSegments(Segments.BOTH),
                Detrending.dfa(2).withSegments(Segments.overlapping(0.5)).inFrames(100, 50),
                Detrending.dma(2),
                Detrending.fa().withSegments(Segments.SLIDING),
                Detrending.cdfa(1).combinedWith(2, 0.3),
                Detrending.haar(),
                Detrending.weights(new double[] {1, -1}, new double[] {1, -2, 1}),
                Detrending.lowessDma(1, 0.5),
                Detrending.afa(1))) {
            assertEquals(method, copy(method));
            assertArrayEquals(
                    Fluct.analyze(series, method).fluctuation(),
                    Fluct.analyze(Series.of(series), (Detrending) copy(method), (Scales) copy(Scales.defaults()))
                            .fluctuation());
        }
    }

    private static Object copy(Object value) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
