package io.fluct.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/**
 * The options that docs/migrating.md gives for other tools. At scale 4, DFA1 leaves the variances 0.2, 1.5 and 1.8 in
 * the windows of the series A that start at 0, 2 and 4.
 */
class OtherToolsTest {
    private static final String SIX_OF_A = "1\n-1\n1\n-1\n3\n-3\n";

    private static double fluctuation(String series, String options) {
        return Run.analyze(series, "--scales 4 " + options).number("/fluctuation/0");
    }

    @Test
    void antroPyAndFathonLeaveOutTheRemainder() {
        assertEquals(Math.sqrt(0.2), fluctuation(SIX_OF_A, ""), 1e-13);
    }

    @Test
    void mfdfaAlsoStartsFromTheEnd() {
        assertEquals(Math.sqrt((0.2 + 1.5) / 2), fluctuation(SIX_OF_A, "--segments both"), 1e-13);
    }

    @Test
    void noldsAndNeuroKitRoundTheHalfStepDown() {
        Run run = Run.analyze(Run.noise(100), "--scales 5,7 --overlap 0.5 --no-calibrate");
        assertEquals(1 + (100 - 5) / 2, (int) run.number("/windows/0"));
        assertEquals(1 + (100 - 7) / 3, (int) run.number("/windows/1"));
    }

    @Test
    void crosciAveragesTheRmsOfOverlappingWindows() {
        double mean = (Math.sqrt(0.2) + Math.sqrt(1.5) + Math.sqrt(1.8)) / 3;
        assertEquals(mean, fluctuation(Run.A, "--overlap 0.5 --average rms"), 1e-13);
    }
}
