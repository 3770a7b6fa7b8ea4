package io.fluct.stats.internal.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick ways to a seeded path give what the libraries and the definition give. */
class QuickPathsTest {
    @Test
    void normalsAreThoseOfTheLibrary() {
        for (long seed = 0; seed < 20; seed++) {
            double[] expected = DoubleStream.generate(RandomStreams.gaussian(RandomStreams.uniform(seed, 3)))
                    .limit(50_000)
                    .toArray();
            double[] found = new double[expected.length];
            Normals.fill(RandomStreams.normals(seed, 3), found);
            assertArrayEquals(expected, found);
        }
    }

    @ParameterizedTest
    @CsvSource({"128, 129", "256, 100", "1024, 1025", "2048, 300", "4096, 77"})
    void theTransformIsTheSumOfItsWaves(int half, int length) {
        Random random = new Random(half);
        double[] spectrum = random.doubles(2L * half, -1, 1).toArray();
        double[] amplitudes = random.doubles(half + 1L).toArray();
        double[] found = new double[length];
        new RowTransform(half).copy().inverse(spectrum, amplitudes, found, length);

        for (int t = 0; t < length; t++) {
            double sum = (amplitudes[0] * spectrum[0] + amplitudes[half] * spectrum[1] * (t % 2 == 0 ? 1 : -1)) / 2;
            for (int k = 1; k < half; k++) {
                double angle = Math.PI * (k * t % (2 * half)) / half;
                sum += amplitudes[k] * (spectrum[2 * k] * Math.cos(angle) - spectrum[2 * k + 1] * Math.sin(angle));
            }
            assertEquals(sum, found[t], 1e-12);
        }
    }
}
