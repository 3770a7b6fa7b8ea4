package io.fluct.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.fluct.stats.Statistic;
import io.fluct.stats.StudyRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a study as text, with the fields of {@code fluct study}. A printed number reads back as its double. */
record StudyReport(long seed, List<StudyRow> rows) {
    /** The fields up to seconds; the errors follow them. */
    private static final int TABLE_FIELDS = 11;

    enum Format {
        TABLE,
        JSON,
        CSV
    }

    List<String> warnings() {
        return rows.stream().flatMap(row -> row.warnings().stream()).toList();
    }

    String text(Format format) throws JsonProcessingException {
        List<Map<String, @Nullable Object>> fields =
                rows.stream().map(StudyReport::fields).toList();
        return switch (format) {
            case TABLE -> table(fields);
            case CSV -> csv(fields);
            case JSON -> {
                Map<String, Object> all = new LinkedHashMap<>();
                all.put("seed", seed);
                all.put("rows", fields);
                all.put("warnings", warnings());
                yield new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(all) + "\n";
            }
        };
    }

    private static Map<String, @Nullable Object> fields(StudyRow row) {
        Map<String, Optional<Statistic>> statistics = new LinkedHashMap<>();
        statistics.put("bias", row.bias());
        statistics.put("sd", row.sd());
        statistics.put("rmse", row.rmse());
        statistics.put("coverage", row.coverage());
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("process", row.process());
        fields.put("estimator", row.estimator());
        fields.put("length", row.length());
        fields.put("replicates", row.replicates());
        fields.put("failures", row.failures());
        fields.put("truth", times(1, row.truth()));
        statistics.forEach(
                (name, each) -> fields.put(name, each.map(Statistic::value).orElse(null)));
        fields.put("seconds", row.seconds());
        statistics.forEach((name, each) ->
                fields.put(name + "Error", times(1, each.map(Statistic::error).orElse(OptionalDouble.empty()))));
        fields.put("failuresError", times(row.replicates(), row.failureRate().error()));
        fields.put("doubtful", row.doubtful());
        fields.put("generationSeconds", row.generationSeconds());
        return fields;
    }

    private static @Nullable Double times(long factor, OptionalDouble number) {
        return number.isPresent() ? number.getAsDouble() * factor : null;
    }

    private static String csv(List<Map<String, @Nullable Object>> fields) {
        String header = String.join(",", fields.getFirst().keySet()).replaceAll("(?=[A-Z])", "_");
        StringBuilder text = new StringBuilder(header.toLowerCase(Locale.ROOT)).append('\n');
        for (Map<String, @Nullable Object> row : fields) {
            // The names come from fluct's own parsers: they may hold a comma, but no quote.
            text.append(row.values().stream()
                    .map(value -> value instanceof String ? "\"" + value + "\"" : Objects.toString(value, ""))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return text.toString();
    }

    private static String table(List<Map<String, @Nullable Object>> fields) {
        List<StringBuilder> lines = new ArrayList<>();
        for (int i = 0; i <= fields.size(); i++) {
            lines.add(new StringBuilder());
        }
        for (String name : List.copyOf(fields.getFirst().keySet()).subList(0, TABLE_FIELDS)) {
            List<String> cells = new ArrayList<>(List.of(name));
            fields.forEach(row -> cells.add(rounded(row.get(name), row.get(name + "Error"))));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            String layout = fields.getFirst().get(name) instanceof String ? "%-" + width + "s  " : "%" + width + "s  ";
            for (int i = 0; i < lines.size(); i++) {
                lines.get(i).append(layout.formatted(cells.get(i)));
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String rounded(@Nullable Object value, @Nullable Object error) {
        if (!(value instanceof Double number)) {
            return Objects.toString(value, "none");
        }
        return String.format(Locale.ROOT, "%.4f", number) + (error == null ? "" : " +/- " + rounded(error, null));
    }
}
