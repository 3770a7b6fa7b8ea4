package io.fluct.cli.input;

import io.fluct.Series;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;

/**
 * Prepares each series that another reader finds.
 *
 * @param paired whether the two columns are analysed together, so that a row must leave both or neither
 */
public record PreparingReader(SeriesReader reader, Preparation preparation, boolean paired) implements SeriesReader {
    @Override
    public List<Column> read(Source source, Arena arena) throws IOException {
        List<Column> columns = reader.read(source, arena);
        if (!preparation.isNeeded()) {
            return columns;
        }
        LongPredicate lost =
                paired && columns.getFirst() instanceof Column.Read x && columns.getLast() instanceof Column.Read y
                        ? lostRows(x.series(), y.series())
                        : _ -> false;
        return columns.stream()
                .map(column -> column instanceof Column.Read read ? prepare(read, lost) : column)
                .toList();
    }

    private LongPredicate lostRows(Series x, Series y) {
        long length = Math.min(x.length(), y.length());
        LongPredicate incomplete = i -> i >= length || !Double.isFinite(x.get(i)) || !Double.isFinite(y.get(i));
        if (preparation.gaps() != Gaps.INTERPOLATE) {
            return preparation.gaps() == Gaps.DROP ? incomplete : _ -> false;
        }
        long first = 0;
        long last = length - 1;
        while (first <= last && incomplete.test(first)) {
            first++;
        }
        while (first <= last && incomplete.test(last)) {
            last--;
        }
        long from = first;
        long to = last;
        return i -> i < from || i > to;
    }

    private Column prepare(Column.Read column, LongPredicate lost) {
        Samples samples = new Samples();
        List<String> warnings = new ArrayList<>(column.warnings());
        Map<String, Object> facts = new LinkedHashMap<>(column.facts());
        try {
            Cleaner cleaner = new Cleaner(preparation, samples::add, _ -> {});
            for (long i = 0; i < column.series().length(); i++) {
                cleaner.push(lost.test(i) ? Double.NaN : column.series().get(i));
            }
            cleaner.finish(warnings::add, facts);
        } catch (InputException e) {
            return new Column.Unreadable(column.name(), String.valueOf(e.getMessage()));
        }
        if (preparation.smoothness() == 0) {
            return new Column.Read(column.name(), samples.series(), warnings, facts);
        }
        facts.put("smoothnessPriors", preparation.smoothness());
        // The filter halves the amplitude at the angular frequency 1/sqrt(lambda).
        warnings.add("smoothness priors removed periods above about "
                + Math.round(2 * Math.PI * Math.sqrt(preparation.smoothness()))
                + " samples; F(s) flattens towards that scale");
        double[] detrended = SmoothnessPriors.detrend(samples.toArray(), preparation.smoothness());
        return new Column.Read(column.name(), Series.of(detrended), warnings, facts);
    }

    @Override
    public void follow(Source source, Follower follower) throws IOException {
        if (preparation.smoothness() > 0) {
            throw new IllegalArgumentException("--smoothness-priors needs the whole series. Use it with analyze.");
        }
        Cleaner cleaner = new Cleaner(preparation, follower.samples(), follower.warnings());
        reader.follow(source, new Follower(follower.lead(), cleaner::push, follower.warnings()));
        cleaner.finish(follower.warnings(), new HashMap<>());
    }
}
