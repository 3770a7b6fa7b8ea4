package io.fluct.cli.output;

import io.fluct.Detrending;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A result that is a few facts about a method and one table of numbers, in any format. */
public final class Sheet {
    private final Detrending method;
    private final int rows;
    private final Map<String, Object> facts = new LinkedHashMap<>();

    /** The numbers as JSON has them, and as a table has them. Both are made on demand, since there can be millions. */
    private final Fields arrays = new Fields();

    private final Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();

    public Sheet(Detrending method, int rows) {
        this.method = method;
        this.rows = rows;
    }

    /** Adds a String, an Integer or a Double. CSV leaves facts out. */
    public void fact(String name, Object value) {
        facts.put(name, value);
    }

    /** Adds a column of Double, Integer or Boolean values. */
    public void column(String name, IntFunction<Object> values) {
        column(name, name, values);
    }

    /** Adds a column whose heading in a table is the singular of its JSON name. */
    public void column(String name, String singular, IntFunction<Object> values) {
        Iterable<Object> array = () -> IntStream.range(0, rows).mapToObj(values).iterator();
        arrays.add(name, array);
        columns.put(singular, values);
    }

    /** Adds a matrix, which a table shows as one column for each label. */
    public void matrix(String name, int[] labels, double[][] values) {
        arrays.add(name, List.of(values));
        for (int i = 0; i < labels.length; i++) {
            int column = i;
            columns.put(name + "_" + labels[i], row -> values[row][column]);
        }
    }

    /** Only JSON holds the warnings; the caller shows them. */
    public void print(Format format, Writer out, List<String> warnings) throws IOException {
        switch (format) {
            case TABLE -> printTable(out);
            case CSV -> printCsv(out);
            case JSON -> {
                Fields head = new Fields().add("method", Fields.of(method.conventions()));
                Json.print(head.addAll(Fields.of(facts)).addAll(arrays).add("warnings", warnings), out);
            }
        }
    }

    private void printCsv(Writer out) throws IOException {
        Csv csv = new Csv(columns.keySet(), out);
        for (int row = 0; row < rows; row++) {
            Fields cells = new Fields();
            for (Map.Entry<String, IntFunction<Object>> column : columns.entrySet()) {
                cells.add(column.getKey(), column.getValue().apply(row));
            }
            csv.write(cells);
        }
        csv.flush();
    }

    private void printTable(Writer out) throws IOException {
        Grid head = new Grid(2);
        head.add(List.of("method", method.toString()));
        facts.forEach((name, value) -> head.add(List.of(name, value.toString())));
        head.print(out);
        out.write('\n');
        List<String> headings = columns.keySet().stream().map(Text::heading).toList();
        printLine(headings, headings, out);
        for (int row = 0; row < rows; row++) {
            List<String> cells = new ArrayList<>();
            for (IntFunction<Object> column : columns.values()) {
                Object value = column.apply(row);
                cells.add(value instanceof Double number ? Text.rounded("%.7g", number) : value.toString());
            }
            printLine(cells, headings, out);
        }
    }

    /** Widths follow from the headings alone, so that no line need be kept. */
    private static void printLine(List<String> cells, List<String> headings, Writer out) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            int width = Math.max(i == 0 ? 10 : 15, headings.get(i).length() + 1);
            out.append(" ".repeat(Math.max(1, width - cells.get(i).length()))).append(cells.get(i));
        }
        out.write('\n');
    }
}
