package io.fluct.spark;

import io.fluct.stats.Statistic;
import io.fluct.stats.StudyRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a study as aligned text, and below them any curves. */
final class StudyTable {
    private static final List<String> LABELS = List.of("process", "estimator", "length");
    private static final List<String> FIGURES =
            List.of("replicates", "failures", "truth", "bias", "sd", "rmse", "coverage", "seconds");

    /** The process and the estimator stand on the left of their columns, and numbers on the right. */
    private static final int NAME_COLUMNS = 2;

    private StudyTable() {}

    static String of(List<StudyRow> rows) {
        List<List<String>> lines = new ArrayList<>(List.of(joined(LABELS, FIGURES)));
        List<List<String>> points = new ArrayList<>(List.of(joined(LABELS, StudyReport.CURVE_HEADINGS)));
        for (StudyRow row : rows) {
            Map<String, Object> fields = row.fields();
            List<String> labels = cells(fields, LABELS);
            lines.add(joined(labels, cells(fields, FIGURES)));
            row.curve().forEach((scale, point) -> points.add(joined(labels, cells(scale, point))));
        }
        return aligned(lines) + (points.size() > 1 ? "\n" + aligned(points) : "");
    }

    private static List<String> cells(Map<String, Object> fields, List<String> names) {
        return names.stream().map(name -> cell(fields, name)).toList();
    }

    private static String cell(Map<String, Object> fields, String name) {
        if (!(fields.get(name) instanceof OptionalDouble number)) {
            return String.valueOf(fields.get(name));
        }
        String format = name.equals("coverage") || name.equals("seconds") ? "%.3f" : "%.4f";
        return fields.get(name + "Error") instanceof OptionalDouble error && error.isPresent()
                ? rounded(format, number) + " ± " + rounded(format, error)
                : rounded(format, number);
    }

    private static List<String> cells(int scale, Statistic point) {
        return List.of(
                Integer.toString(scale),
                rounded("%.7g", OptionalDouble.of(point.value())),
                rounded("%.2g", point.error()));
    }

    private static String rounded(String format, OptionalDouble number) {
        return number.isPresent() ? String.format(Locale.ROOT, format, number.getAsDouble()) : "none";
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static String aligned(List<List<String>> lines) {
        String layout = IntStream.range(0, lines.getFirst().size())
                .mapToObj(column -> (column < NAME_COLUMNS ? "%-" : "%") + width(lines, column) + "s")
                .collect(Collectors.joining("  ", "", "\n"));
        return lines.stream().map(line -> layout.formatted(line.toArray())).collect(Collectors.joining());
    }

    private static int width(List<List<String>> lines, int column) {
        return lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow();
    }
}
