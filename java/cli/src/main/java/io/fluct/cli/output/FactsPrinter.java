package io.fluct.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.SequencedMap;

/** Named strings, integers and booleans, in any format. */
public final class FactsPrinter {
    private FactsPrinter() {}

    public static void print(SequencedMap<String, Object> facts, Format format, Writer out) throws IOException {
        switch (format) {
            case JSON -> Json.print(Fields.of(facts), out);
            case CSV -> {
                Csv csv = new Csv(List.of("name", "value"), out);
                facts.forEach((name, value) ->
                        csv.write(new Fields().add("name", Text.heading(name)).add("value", value)));
                csv.flush();
            }
            case TABLE -> {
                Grid grid = new Grid(2);
                facts.forEach((name, value) -> grid.add(List.of(Text.heading(name), value.toString())));
                grid.print(out);
            }
        }
    }
}
