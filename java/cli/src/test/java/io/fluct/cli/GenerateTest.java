package io.fluct.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fluct.stats.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateTest {
    @ParameterizedTest
    @ValueSource(strings = {"white", "arfima:0.2,ar=0.5,ma=-0.3", "fbm:0.3+0.5*white+sine:2,10", "-2*cascade:0.7"})
    void printsThePathOfTheLibrary(String process) {
        Run run = Run.command("generate --length 37 --seed 5 -- " + process);
        assertEquals("", run.err());
        assertArrayEquals(
                Processes.parse(process).prepare(37).sample(5, 0),
                run.out().lines().mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void aTrendAloneNeedsNoSeed() {
        assertEquals(
                new Run(0, "2.0\n3.0\n14.0\n15.0\n", ""), Run.command("generate poly:1,4+steps:0.5,10 --length 4"));
    }

    @Test
    void anApproximationSaysSo() {
        Run run = Run.command("generate white+fbm-midpoint:0.3 --length 5 --seed 1");
        assertEquals(5, run.out().lines().count());
        assertTrue(run.err().contains("approximate"), run.err());
    }

    @Test
    void refusesBeforeItPrints() {
        Run.command("generate ar:1 --length 8").assertRefused(2, "not stationary");
        Run.command("generate white+exp:1,1000 --length 8").assertRefused(2, "not finite");
        Run.command("generate fgn-cholesky:0.7 --length 100000").assertRefused(2, "65536");
    }

    @Test
    void generatePrintsEveryDigitOfTheSeededPath() {
        String out = Run.command("generate fgn:0.3 --length 101 --seed -7 --replicate 2")
                .out();
        assertArrayEquals(
                Processes.fgn(0.3).prepare(101).sample(-7, 2),
                out.lines().mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void generateWithoutASeedTellsTheOneItDrew() {
        String generate = "generate fgn:0.5 --length 4";
        Run run = Run.command(generate);
        assertNotEquals(run.out(), Run.command(generate).out());
        assertEquals(
                run.out(),
                Run.command(generate + " --seed " + run.err().replaceAll("\\D", ""))
                        .out());
    }
}
