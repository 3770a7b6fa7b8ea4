package io.fluct.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as data vendors, statistics offices and recorders export them. Each gives the clean column's result. */
class ExportsTest {
    private static final int ROWS = 260;
    private static final int[] MILLISECONDS =
            new Random(1).ints(ROWS, 700, 1000).toArray();
    private static final String OPTIONS = "--no-calibrate --scales 4,8 ";

    private static String rows(IntFunction<String> row) {
        return IntStream.range(0, ROWS).mapToObj(row).collect(joining("\n", "", "\n"));
    }

    private static String seconds(int row) {
        return "0." + MILLISECONDS[row];
    }

    private static void assertReads(String column, String text, String options) {
        Run run = Run.analyze(text, OPTIONS + options);
        assertArrayEquals(
                Run.analyze(rows(ExportsTest::seconds), OPTIONS).numbers("/fluctuation"), run.numbers("/fluctuation"));
        assertEquals(column, run.json().get("column").asText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#Q1", "#-Q4", "#M05", "# MAY", "#-W07", "31May#", "#0531 170000", "#年5月"})
    void periodsAreNoSignal(String period) {
        assertReads("gdp", "period,gdp\n" + rows(i -> period.replace("#", "" + (1700 + i)) + "," + seconds(i)), "");
    }

    @Test
    void aHeaderOfSeveralLevelsNamesItsColumns() {
        String header = "Price,Close,Volume\nTicker,AAPL,AAPL\nDate,,\n";
        assertReads("Close", header + rows(i -> i + "," + seconds(i) + "," + i % 7), "--column 2");
    }

    @Test
    void namesMayStandInSingleQuotes() {
        String header = "'Elapsed time','MLII'\n'hh:mm:ss.mmm','mV'\n";
        assertReads("MLII", header + rows(i -> "'0:00." + (100 + i) + "'," + seconds(i)), "--column MLII");
    }

    @Test
    void aCommaBeforeTheUnitMakesNoSecondColumn() {
        assertReads("RR, s", "RR, s\n" + rows(i -> seconds(i).replace('.', ',')), "");
        Run.analyze("RR, ms\n" + rows(i -> MILLISECONDS[i] + "," + i % 10), "").assertRefused(1, "--decimal-comma");
        Run indexed = Run.analyze("beat, ms\n" + rows(i -> i + "," + MILLISECONDS[i]), OPTIONS);
        assertEquals("ms", indexed.json().get("column").asText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A N/A", "-nan(ind)", "n.a."})
    void marksOfOtherProgramsAreGaps(String mark) {
        assertReads("x", "t,x\n" + rows(i -> i + "," + seconds(i)) + "260," + mark + "\n", "--gaps drop");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze --column 2",
                "estimate --column 2",
                "cross --columns 1,2",
                "rolling --window 64 --column 2"
            })
    void aGapInAnArrayNamesTheWayOut(String command) {
        double[] values = new Random(1).doubles(2 * ROWS).toArray();
        values[2 * 30 + 1] = Double.NaN;
        Run.of(Saved.npy("<f8", false, "(260, 2)", values), command + " -").assertRefused(1, "index 30", "--gaps drop");
    }

    @Test
    void whatCannotBeReadIsNamed() {
        String edf = "%-168s01.03.2410.00.00512".formatted("0");
        Run.of(edf.getBytes(US_ASCII), "analyze -").assertRefused(1, "EDF");
        Run.analyze(rows(i -> "Setting" + i + "=1") + Run.A, "").assertRefused(1, "first 200 lines", "--skip");
    }

    @Test
    void aSeriesTooShortForThePresetStillHasItsArtefactsReported() {
        Run.analyze("810\n805\n2000000000\n0\n25\n798\n802\n", "--preset heartbeat")
                .assertRefused(1, "too short", "3 of 7 intervals");
    }
}
