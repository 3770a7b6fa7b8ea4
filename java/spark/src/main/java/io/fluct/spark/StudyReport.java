package io.fluct.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import io.fluct.stats.Statistic;
import io.fluct.stats.StudyRow;
import io.fluct.stats.internal.Notation;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a study as {@code fluct study} prints them, written with the libraries that Spark brings. */
record StudyReport(long seed, List<StudyRow> rows, boolean curves, List<String> warnings) {
    static final List<String> CURVE_HEADINGS = List.of("curve_scale", "curve_mean", "curve_mean_error");

    /** Enough digits to read back as the same double. */
    private static final MathContext EXACT = new MathContext(17, RoundingMode.HALF_EVEN);

    enum Format {
        TABLE,
        JSON,
        CSV
    }

    String text(Format format) throws JsonProcessingException {
        return switch (format) {
            case TABLE -> StudyTable.of(rows);
            case JSON -> json();
            case CSV -> csv();
        };
    }

    private String json() throws JsonProcessingException {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("seed", seed);
        all.put("rows", rows.stream().map(StudyReport::json).toList());
        all.put("warnings", warnings);
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return new ObjectMapper().writer(new DefaultPrettyPrinter(separators)).writeValueAsString(all) + "\n";
    }

    private static Map<String, @Nullable Object> json(StudyRow row) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        row.fields().forEach((name, value) -> fields.put(name, exact(value)));
        Map<Integer, Statistic> curve = row.curve();
        if (!curve.isEmpty()) {
            List<@Nullable Object> means = new ArrayList<>();
            List<@Nullable Object> errors = new ArrayList<>();
            for (Statistic point : curve.values()) {
                means.add(exact(point.value()));
                errors.add(exact(point.error()));
            }
            Map<String, Object> arrays = new LinkedHashMap<>();
            arrays.put("scales", curve.keySet());
            arrays.put("mean", means);
            arrays.put("meanError", errors);
            fields.put("curve", arrays);
        }
        return fields;
    }

    private String csv() {
        CsvWriterSettings settings = new CsvWriterSettings();
        settings.getFormat().setLineSeparator("\n");
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text, settings);
        List<String> curveHeadings = curves ? CURVE_HEADINGS : List.of();
        List<String> headings = rows.getFirst().fields().keySet().stream()
                .map(name -> name.replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT))
                .toList();
        write(csv, headings, curveHeadings);
        for (StudyRow row : rows) {
            List<Object> fields = List.copyOf(row.fields().values());
            Map<Integer, Statistic> curve = row.curve();
            curve.forEach((scale, point) -> write(csv, fields, List.<Object>of(scale, point.value(), point.error())));
            if (curve.isEmpty()) {
                write(csv, fields, Collections.nCopies(curveHeadings.size(), OptionalDouble.empty()));
            }
        }
        csv.close();
        return text.toString();
    }

    private static void write(CsvWriter csv, List<?> fields, List<?> point) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (Object value : Stream.concat(fields.stream(), point.stream()).toList()) {
            cells.add(value instanceof String name ? Notation.asSpreadsheetText(name) : exact(value));
        }
        csv.writeRow(cells);
    }

    private static @Nullable Object exact(Object value) {
        return switch (value) {
            case Double number -> new BigDecimal(number).round(EXACT);
            case OptionalDouble number -> number.isPresent() ? exact(number.getAsDouble()) : null;
            default -> value;
        };
    }
}
