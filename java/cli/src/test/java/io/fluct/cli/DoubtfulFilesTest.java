package io.fluct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that can be read, but perhaps not as their owner means them. None may pass in silence. */
class DoubtfulFilesTest {
    private static final int ROWS = 260;
    private static final double[] VALUES =
            new Random(1).ints(ROWS, 2800, 3600).mapToDouble(n -> n / 4.0).toArray();
    private static final String COLUMN = rows(_ -> "");
    private static final String TABLE = "t,x\n" + rows(i -> i + ",");

    private static String rows(IntFunction<String> start) {
        return IntStream.range(0, ROWS)
                .mapToObj(i -> start.apply(i) + VALUES[i] + "\n")
                .collect(joining());
    }

    private static Run analyze(String text, String options) {
        return Run.analyze(text, "--no-calibrate --scales 4,8 " + options);
    }

    private static void assertRead(int length, String warning, Run run) {
        assertEquals(length, run.number("/length"));
        run.assertWarns(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Summe,9", "Total 2024,9", "Mean,8\nSD,2\nMax,9", "Source: lab 3", "Note: a, b, and c"})
    void totalsAndNotesAreLeftOut(String footer) {
        assertRead(ROWS, "from line 263 on", analyze(TABLE + "\n" + footer, ""));
    }

    @Test
    void whatMayBeNoFooterIsKept() {
        assertRead(ROWS, "'Source: lab 3'", analyze(COLUMN + "Source: lab 3", ""));
        assertRead(ROWS + 1, "no time or index", analyze(TABLE + ",99999", ""));
        assertRead(ROWS + 2, "took column 2", analyze(TABLE + "late,801\n999,802", ""));
        assertRead(ROWS + 50, "took column 2", analyze(TABLE + "late,801\n".repeat(50), ""));
        assertRead(ROWS + 2, "labelled as a summary", analyze(rows(_ -> "a,") + "Mean,8\nSD,2", ""));
    }

    @Test
    void aHeaderOfNumbersGetsAWarning() {
        assertRead(ROWS + 1, "--skip 1", analyze("0\n" + COLUMN, ""));
        assertRead(ROWS + 1, "--skip 1", analyze(ROWS + "\n" + COLUMN, ""));
        assertRead(ROWS + 1, "--skip 1", analyze("2023,2024\n" + rows(i -> VALUES[i] + ","), "--column 2"));
        assertEquals("", analyze("812\n" + COLUMN, "").err());
    }

    @Test
    void theFileOfAnOptionGetsNoAdviceThatIsForSeries() {
        String theory = "theory --length 16 --scales 4 --autocovariance -";
        Run gap = Run.of("1\nNA\n0\n".getBytes(UTF_8), theory);
        gap.assertRefused(1, "--autocovariance", "line 2");
        assertFalse(gap.err().contains("--gaps"), gap.err());
        String decay = "1\n0.2\n" + "0\n".repeat(14);
        assertEquals("", Run.of(decay.getBytes(UTF_8), theory).err());
    }

    @Test
    void aCodeForGapsGetsAWarning() {
        assertRead(2 * ROWS + 1, "-9999.0", analyze(COLUMN + "-9999\n" + COLUMN, ""));
        assertEquals("", analyze(COLUMN + "-99\n-50\n" + COLUMN, "").err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"uuuu-MM-dd", "M/d/uuuu", "dd.MM.uu", "MMM d, uuuu", "d-MMMM-uuuu", "uuuuMMdd"})
    void newestFirstGetsAWarning(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        LocalDate day = LocalDate.of(2024, 3, 1);
        assertRead(ROWS, "newest row", analyze(rows(i -> format.format(day.minusDays(i)) + ";"), ""));
        assertFalse(analyze(rows(i -> format.format(day.plusDays(i)) + ";"), "")
                .err()
                .contains("newest"));
    }

    @ParameterizedTest
    @CsvSource({"f64, 1", "f64, 3", "f32, 1", "f32, 7"})
    void theWrongByteOrderGetsAWarning(String form, double divisor) {
        for (ByteOrder order : new ByteOrder[] {ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN}) {
            ByteBuffer bytes =
                    ByteBuffer.allocate(ROWS * (form.equals("f64") ? 8 : 4)).order(order);
            for (double value : VALUES) {
                if (form.equals("f64")) {
                    bytes.putDouble(value / divisor);
                } else {
                    bytes.putFloat((float) (value / divisor));
                }
            }
            Run run = Run.of(bytes.array(), "analyze - --no-calibrate --gaps drop --input-format " + form);
            assertEquals(order == ByteOrder.BIG_ENDIAN, run.err().contains("little-endian"), run.err());
        }
    }

    @Test
    void seriesInRowsGetAWarning() {
        assertRead(
                4,
                "save them as columns",
                Run.of(Saved.npy("<f8", false, "(4, 65)", VALUES), "analyze - --column 1 --scales 4 --format json"));
    }
}
