package io.fluct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.fluct.Fluct;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** demo, info, and what all commands have in common. */
class CommandsTest {
    /** Two columns that can pass for heartbeat intervals. */
    private static final byte[] PAIR = new Random(1)
            .ints(200, 750, 850)
            .mapToObj(beat -> beat + "\t" + (beat + beat % 7) + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8);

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
    void wrongUsage() {
        Run.command("").assertRefused(2, "analyze");
        Run.command("analyse x").assertRefused(2, "analyze, cross");
        Run.command("analyze").assertRefused(2, "FILE");
        Run.command("generate fgn:1 --length 8").assertRefused(2, "between 0 and 1");
        Run.command("generate pink --length 8").assertRefused(2, "fgn:H");
        Run.command("generate fgn:0.5 --length 0").assertRefused(2, "length");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "analyze",
                "cross",
                "rolling",
                "estimate",
                "generate",
                "theory",
                "response",
                "papers",
                "study",
                "comparison",
                "demo",
                "info"
            })
    void helpGoesToStdout(String command) {
        Run run = Run.command(command + " --help");
        assertEquals(0, run.exitCode());
        assertTrue(run.out().startsWith("Usage: fluct " + command), run.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze - --column 1 --scales 4..16", "cross - --columns 1,2 --scales 4..16",
                        "rolling - --column 1 --window 100",
                "estimate - --column 1", "theory --process white --length 64",
                        "response --length 64 --scale 8 --lag-weights",
                "demo --kernel scalar --scales 4,8"
            })
    void noIntegrateIsInputPathInEveryCommand(String command) {
        Run path = Run.of(PAIR, command + " --input path");
        assertEquals(0, path.exitCode(), path.err());
        assertEquals(path, Run.of(PAIR, command + " --no-integrate"));
        assertNotEquals(path.out(), Run.of(PAIR, command).out());
    }

    @Test
    void aPriceMustComeFromAFile() {
        Run.command("theory --process white --length 64 --input price").assertRefused(2, "files");
        Run.command("demo --input price").assertRefused(2, "files");
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze -", "cross -", "estimate -"})
    void aListOfColumnsIsTheSameAsEachByItself(String command) {
        Run list = Run.of(PAIR, command + " --columns 2,1");
        assertEquals(0, list.exitCode(), list.err());
        assertEquals(list, Run.of(PAIR, command + " --column 2 --column 1"));
        Run.of(PAIR, command + " --columns 1,").assertRefused(2, "--columns");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze - --column 1 --preset heartbeat --crossover --local-slopes --q=-1,2",
                "analyze - --column 1 --per-segment 8",
                "analyze - --column 1 --preset heartbeat --crossover --summary",
                "cross - --columns 1,2",
                "estimate - --column 1",
                "theory --process fgn:0.7 --length 64 --covariance",
                "response --length 64 --scale 8 --product-weights 1",
                "study --process white --estimator dfa1 --length 64 --replicates 3 --curves"
            })
    void jsonIsInCamelCaseAndCsvInSnakeCase(String command) {
        assertCamelCase(Run.of(PAIR, command + " --format json").json());
        String header = Run.of(PAIR, command + " --format csv")
                .out()
                .lines()
                .findFirst()
                .orElseThrow();
        assertTrue(header.matches("[a-z0-9_,]+"), header);
    }

    private static void assertCamelCase(JsonNode node) {
        node.fieldNames().forEachRemaining(name -> assertTrue(name.matches("[a-z][a-zA-Z0-9]*"), name));
        node.forEach(CommandsTest::assertCamelCase);
    }

    @Test
    void anOptionMayNameWhatIsDoneAnyway() {
        String rolling = "rolling - --column 1 --window 64 --step 50";
        assertEquals(Run.of(PAIR, rolling), Run.of(PAIR, rolling + " --format csv"));
        Run.of(PAIR, rolling + " --format json").assertRefused(2, "CSV");
        String analyze = "analyze - --column 1 --no-calibrate --format json --method ";
        assertEquals(
                Run.of(PAIR, analyze + "cdfa").json(),
                Run.of(PAIR, analyze + "cdfa --segments forward").json());
        assertEquals(
                Run.of(PAIR, analyze + "dma").json(),
                Run.of(PAIR, analyze + "dma --segments sliding").json());
    }
}
