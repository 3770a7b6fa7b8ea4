package io.fluct.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.fluct.Fluct;
import io.fluct.stats.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @Test
    void demoFindsTheTrueExponent() {
        assertEquals(0.7, Run.command("demo --format json").number("/alpha"), 0.05);
    }

    @Test
    void infoNamesTheKernelThatRan() {
        JsonNode info = Run.command("info --format json").json();
        assertEquals(
                Fluct.simd().enabled() ? "simd" : "scalar", info.get("kernel").asText());
        JsonNode forced = Run.command("info --format json --kernel scalar").json();
        assertEquals("scalar", forced.get("kernel").asText());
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

    @Test
    void wrongUsage() {
        Run.command("").assertRefused(2, "analyze");
        Run.command("analyse x").assertRefused(2, "analyze, cross");
        Run.command("analyze").assertRefused(2, "FILE");
        Run.command("generate fgn:1 --length 8").assertRefused(2, "between 0 and 1");
        Run.command("generate pink --length 8").assertRefused(2, "fgn:H");
        Run.command("generate fgn:0.5 --length 0").assertRefused(2, "length");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "analyze", "generate", "demo", "info"})
    void helpGoesToStdout(String command) {
        Run run = Run.command(command + " --help");
        assertEquals(0, run.exitCode());
        assertTrue(run.out().startsWith("Usage: fluct " + command), run.out());
    }
}
