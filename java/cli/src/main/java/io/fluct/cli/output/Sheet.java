package io.fluct.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.fluct.Detrending;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** A result that is a few facts about a method and one table of numbers, in any format. */
public final class Sheet {
    private final Detrending method;
    private final int rows;
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final List<Field> fields = new ArrayList<>();

    /** A JSON array with an entry for each row. In a matrix that entry is an array too, with one number for a heading. */
    private record Field(String name, boolean matrix, List<String> headings, Cells cells) {}

    /** Gives a Double, an Integer or a Boolean. */
    private interface Cells {
        Object at(int row, int column);
    }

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
        column(name, Text.heading(name), values);
    }

    /** Adds a column whose heading in a table is not its JSON name. */
    public void column(String name, String heading, IntFunction<Object> values) {
        fields.add(new Field(name, false, List.of(heading), (row, _) -> values.apply(row)));
    }

    /** Adds a matrix, which a table shows as one column for each label. */
    public void matrix(String name, List<String> labels, double[][] values) {
        List<String> headings =
                labels.stream().map(label -> Text.heading(name) + "_" + label).toList();
        fields.add(new Field(name, true, headings, (row, column) -> values[row][column]));
    }

    /** Only JSON holds the warnings; the caller shows them. */
    public void print(Format format, Writer out, List<String> warnings) throws IOException {
        switch (format) {
            case TABLE -> printTable(out);
            case CSV -> printCsv(out);
            case JSON -> printJson(out, warnings);
        }
    }

    private void printTable(Writer out) throws IOException {
        Map<String, Object> head = new LinkedHashMap<>(Map.of("method", method));
        head.putAll(facts);
        for (Map.Entry<String, Object> fact : head.entrySet()) {
            out.write(String.format(
                    Locale.ROOT,
                    "%-10s %s\n",
                    fact.getKey(),
                    Text.printable(fact.getValue().toString())));
        }
        out.write('\n');
        List<String> headings = headings();
        for (int row = -1; row < rows; row++) {
            List<String> cells = row < 0 ? headings : cells(row, value -> String.format(Locale.ROOT, "%.7g", value));
            for (int i = 0; i < cells.size(); i++) {
                int width = Math.max(i == 0 ? 10 : 15, headings.get(i).length() + 1);
                out.append(" ".repeat(Math.max(1, width - cells.get(i).length())))
                        .append(cells.get(i));
            }
            out.write('\n');
        }
    }

    private void printCsv(Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(headings());
        for (int row = 0; row < rows; row++) {
            csv.writeRecord(cells(row, Text::exact));
        }
        csv.flush();
    }

    private List<String> headings() {
        return fields.stream().flatMap(field -> field.headings().stream()).toList();
    }

    private List<String> cells(int row, DoubleFunction<String> spelling) {
        List<String> cells = new ArrayList<>();
        for (Field field : fields) {
            for (int column = 0; column < field.headings().size(); column++) {
                Object value = field.cells().at(row, column);
                cells.add(value instanceof Double number ? spelling.apply(number) : value.toString());
            }
        }
        return cells;
    }

    private void printJson(Writer out, List<String> warnings) throws IOException {
        JsonGenerator json = new JsonPrinter(out).open();
        json.writeStartObject();
        json.writeObjectFieldStart("method");
        write(json, method.conventions());
        json.writeEndObject();
        write(json, facts);
        for (Field field : fields) {
            json.writeArrayFieldStart(field.name());
            for (int row = 0; row < rows; row++) {
                write(json, field, row);
            }
            json.writeEndArray();
        }
        json.writeFieldName("warnings");
        json.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
        json.writeEndObject();
        JsonPrinter.finish(json);
    }

    private static void write(JsonGenerator json, Map<String, Object> named) throws IOException {
        for (Map.Entry<String, Object> entry : named.entrySet()) {
            json.writeObjectField(entry.getKey(), entry.getValue());
        }
    }

    private static void write(JsonGenerator json, Field field, int row) throws IOException {
        if (field.matrix()) {
            json.writeStartArray();
        }
        for (int column = 0; column < field.headings().size(); column++) {
            if (field.cells().at(row, column) instanceof Double number) {
                json.writeNumber(Text.exact(number));
            } else {
                json.writeObject(field.cells().at(row, column));
            }
        }
        if (field.matrix()) {
            json.writeEndArray();
        }
    }
}
