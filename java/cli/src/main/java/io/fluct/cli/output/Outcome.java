package io.fluct.cli.output;

import io.fluct.Analysis;
import io.fluct.Decomposition;
import io.fluct.Fit;
import io.fluct.SeriesException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What became of one series. */
public sealed interface Outcome {
    Origin origin();

    /**
     * The file and the column that a series came from.
     *
     * @param reading how it was read and prepared, under the JSON names
     */
    record Origin(String source, @Nullable String column, Map<String, Object> reading) {
        public Origin(String source, @Nullable String column) {
            this(source, column, Map.of());
        }

        /** Returns the name of the series in messages and tables. */
        public String label() {
            return column == null ? source : source + ", column " + column;
        }

        /** Returns the fields that name the series and tell whether it failed, which are the same in every command. */
        Fields status(@Nullable String error) {
            Fields fields = new Fields().add("source", source).add("column", column);
            return error == null
                    ? fields.add("status", "ok")
                    : fields.add("status", "failed").add("error", error);
        }

        /** Returns no field for a series that was not read from one column. */
        Fields readingField() {
            return reading.isEmpty() ? new Fields() : new Fields().add("reading", Fields.of(reading));
        }
    }

    /** The data could not be read or analysed. */
    record Failed(Origin origin, String reason) implements Outcome {}

    /**
     * F(s) and what was asked for beside it.
     *
     * @param slopes one for each range, at least one; the first is the exponent of the series
     */
    record Analysed(
            Origin origin,
            Analysis analysis,
            String algorithm,
            List<Slope> slopes,
            List<String> warnings,
            @Nullable Detail detail,
            Extras extras)
            implements Outcome {
        public Analysed withoutDetail() {
            return new Analysed(origin, analysis, algorithm, slopes, warnings, null, extras);
        }

        /** Returns what ends the headings of a fit's columns: nothing for the first, and else as in alpha_16_64. */
        String suffix(Slope slope) {
            return slope.equals(slopes.getFirst()) ? "" : "_" + slope.from() + "_" + slope.to();
        }

        /** Returns the slope from each scale to the next, where there is one. */
        Map<Integer, Fit> localSlopesByScale() {
            return analysis.localSlopes().stream().collect(Collectors.toMap(Fit::from, fit -> fit));
        }
    }

    /** The line through a range of scales, or null where there is none. */
    record Slope(int from, int to, @Nullable Fit fit) {
        double alpha() {
            return fit == null ? Double.NaN : fit.alpha();
        }

        double rSquared() {
            return fit == null ? Double.NaN : fit.rSquared();
        }

        /** Returns the slope of another curve over this range, or NaN. The warnings of this fit give the reason. */
        double alphaOf(Analysis other) {
            try {
                return other.fit(from, to).alpha();
            } catch (SeriesException e) {
                return Double.NaN;
            }
        }
    }

    /** Columns of equal length that describe one scale. Their rows are numbered from {@code start}. */
    record Detail(String name, int scale, String counter, int start, List<Values> columns) {
        public static Detail ofSegments(int scale, double[] variances) {
            return new Detail("perSegment", scale, "segment", 0, List.of(new Values("variance", variances)));
        }

        public static Detail ofTrend(int scale, Decomposition parts) {
            List<Values> columns = List.of(
                    new Values("profile", parts.profile()),
                    new Values("trend", parts.trend()),
                    new Values("residual", parts.residual()));
            return new Detail("decomposition", scale, "index", parts.start(), columns);
        }

        int rows() {
            return columns.getFirst().numbers().length;
        }
    }

    /** A named column of numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Millions of numbers that are printed once and never compared.
    record Values(String name, double[] numbers) {}
}
