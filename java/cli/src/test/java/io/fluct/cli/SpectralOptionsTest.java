package io.fluct.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpectralOptionsTest {
    /** Of the five windows, the rises are 0, 2, 0, 2 and 0. */
    @Test
    void aForcedSpectralKernelRuns() {
        Run run = Run.analyze(Run.A, "--method fa --segments sliding --scales 4 --kernel spectral --fft java");

        assertEquals("spectral", run.json().get("kernel").asText());
        assertTrue(run.json().get("algorithm").asText().contains("Java FFT"), run.out());
        assertEquals("[]", run.json().get("handedBack").toString());
        assertEquals(Math.sqrt(8 / 5.0), run.number("/fluctuation/0"), 1e-13);
    }

    @Test
    void namesTheScalesThatWereHandedBack() {
        String ramp =
                IntStream.range(0, 1000).mapToObj(t -> t * 1e6 + t % 3 + "\n").collect(Collectors.joining());
        Run run = Run.analyze(ramp, "--method dma --order 2 --scales 5,9 --kernel spectral");

        assertArrayEquals(new double[] {5, 9}, run.numbers("/handedBack"));
        assertTrue(run.json().get("algorithm").asText().contains("2 of 2 scales handed back"), run.out());
    }

    @Test
    void refusesSegmentsThatDoNotSlide() {
        Run.analyze(Run.A, "--scales 4 --kernel spectral").assertRefused(1, "sliding segments");
        Run.analyze(Run.A, "--fft fast").assertRefused(2, "auto, java, fftw");
    }

    @Test
    void infoNamesTheProvider() {
        JsonNode info = Run.command("info --format json").json();
        boolean hasFftw = info.get("fftw").booleanValue();
        assertEquals(hasFftw ? "fftw" : "java", info.get("fft").asText());

        JsonNode forced =
                Run.command("info --format json --kernel spectral --fft java").json();
        assertEquals("java", forced.get("fft").asText());
        assertEquals("spectral", forced.get("kernel").asText());
    }
}
