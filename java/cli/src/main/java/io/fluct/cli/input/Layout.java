package io.fluct.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a table, from its header and its first rows. */
final class Layout {
    private static final String TRANSPOSE = "if the series lie in rows, save them as columns";

    /** An index or a symbol may stand before the dates. */
    private static final int LEADING_COLUMNS = 3;

    private final List<String> warnings = new ArrayList<>();
    private final List<Row> data;
    private final FirstRows sample;
    private final Header header;

    /** Takes the first rows of data, at least one, and what {@link Header} needs. */
    Layout(List<Row> above, List<Row> data, @Nullable Row comment, boolean spaced) {
        this.data = data;
        this.sample = new FirstRows(data);
        this.header = new Header(above, comment, data.getFirst(), sample, spaced, warnings::add);
    }

    Header header() {
        return header;
    }

    /** Returns the first rows below the header. */
    List<Row> data() {
        return data;
    }

    FirstRows sample() {
        return sample;
    }

    /** Returns the choices that the user should check. */
    List<String> warnings() {
        return warnings;
    }

    /** Returns the indices of the wanted columns, at least one. */
    int[] choose(ReadSettings settings) {
        int[] chosen;
        if (!settings.columns().isEmpty()) {
            chosen = settings.columns().stream().mapToInt(header::find).toArray();
        } else if (header.width() == 1) {
            chosen = new int[] {0};
        } else {
            chosen = settings.allColumns() ? allSignals() : new int[] {onlySignal()};
        }
        header.reportDoubts(chosen);
        reportOrder();
        return chosen;
    }

    private void reportOrder() {
        for (int i = 0; header.width() > 1 && i < Math.min(header.width(), LEADING_COLUMNS); i++) {
            // Further right, falling numbers may be a signal, such as the time to maturity.
            if ((i == 0 || !sample.isNumeric(i)) && runsBackwards(i)) {
                warnings.add(
                        "the times in column " + (i + 1) + " fall, so the newest row comes first; the order was kept");
                return;
            }
        }
    }

    /** Warns if a table with so many rows in all is far wider than long, as channels by samples are. */
    void reportShape(long rows, Consumer<String> warnings) {
        if (looksTransposed(rows)) {
            warnings.accept("there are only " + rows + " row(s) of " + header.width() + " columns; " + TRANSPOSE);
        }
    }

    /** Tells whether a column numbers the rows or gives their times. */
    boolean isClock(int column) {
        return sample.isNumeric(column)
                ? sample.onlyRises(column) || runsBackwards(column)
                : Cells.startsWithDigits(data.getFirst().cell(column));
    }

    private boolean runsBackwards(int column) {
        double[] values = sample.values(column);
        return values.length > 0
                ? Clocks.stampsFall(header.cell(column), values)
                : Clocks.datesFall(sample.cells(column));
    }

    private boolean looksTransposed(long rows) {
        return header.width() > Header.COLUMNS_LISTED && (rows < TextReader.LEAST_ROWS || header.width() > 4 * rows);
    }

    private int onlySignal() {
        int[] candidates = IntStream.range(0, header.declaredWidth())
                .filter(this::isSignal)
                .toArray();
        if (candidates.length > 1) {
            candidates =
                    Arrays.stream(candidates).filter(i -> !sample.isConstant(i)).toArray();
        }
        if (candidates.length != 1) {
            throw new InputException("has the columns " + header.listing()
                    + ". Choose with --column, or analyze --all-columns"
                    + (looksTransposed(data.size()) ? "; " + TRANSPOSE : "")
                    + ".");
        }
        warnings.add("took column " + (candidates[0] + 1) + " of " + header.width()
                + ", the only one that looks like a signal; --column chooses another");
        return candidates[0];
    }

    private int[] allSignals() {
        // A named column that starts with a long gap counts too.
        int[] chosen = header.columns(i -> isSignal(i) || (!header.cell(i).isEmpty() && sample.holdsOnlyGaps(i)));
        if (chosen.length == 0) {
            throw new InputException(
                    "none of the columns " + header.listing() + " looks like a signal. Pass --column.");
        }
        int[] others = header.columns(i -> Arrays.binarySearch(chosen, i) < 0);
        if (others.length > 0) {
            warnings.add("left out " + others.length + " column(s) of text, times or rising numbers: "
                    + header.listing(Arrays.stream(others)));
        }
        return chosen;
    }

    private boolean isSignal(int column) {
        return sample.isNumeric(column) && !isClock(column);
    }
}
