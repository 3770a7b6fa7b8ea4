package io.fluct.cli.output;

import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Failed;
import io.fluct.cli.output.Outcome.Slope;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row for each series, with its status and exponents, in any format. */
public final class SummaryPrinter {
    private static final List<String> MESSAGES = List.of("error", "warnings");

    private SummaryPrinter() {}

    public static void print(List<Outcome> outcomes, Format format, Writer out) throws IOException {
        switch (format) {
            case JSON -> {
                List<Fields> rows = outcomes.stream().map(JsonPrinter::summary).toList();
                Json.print(new Fields().add("rows", rows), out);
            }
            case CSV -> printCsv(rows(outcomes), out);
            case TABLE -> printTable(rows(outcomes), out);
        }
    }

    private static List<Fields> rows(List<Outcome> outcomes) {
        return outcomes.stream().map(SummaryPrinter::row).toList();
    }

    private static Fields row(Outcome outcome) {
        Fields row = outcome.origin().status(outcome instanceof Failed failed ? failed.reason() : null);
        if (outcome instanceof Analysed analysed) {
            row.add("length", analysed.analysis().length());
            for (Slope slope : analysed.slopes()) {
                row.add("alpha" + analysed.suffix(slope), slope.alpha());
            }
            row.addAll(analysed.extras().figures());
            for (String fact : List.of("gaps", "artefactShare")) {
                if (outcome.origin().reading().containsKey(fact)) {
                    row.add(fact, outcome.origin().reading().get(fact));
                }
            }
            row.add("warnings", String.join(" | ", analysed.warnings()));
        }
        return row;
    }

    /** Returns the columns that any row has, but for the messages. */
    private static Set<String> names(List<Fields> rows) {
        Set<String> names = new LinkedHashSet<>(List.of("source", "column", "status", "length", "alpha"));
        rows.forEach(row -> names.addAll(row.names()));
        MESSAGES.forEach(names::remove);
        return names;
    }

    private static void printCsv(List<Fields> rows, Writer out) throws IOException {
        Set<String> names = names(rows);
        names.addAll(MESSAGES);
        Csv.print(names, rows, out);
    }

    /** The messages are left to stderr. */
    private static void printTable(List<Fields> rows, Writer out) throws IOException {
        Set<String> names = names(rows);
        Grid grid = new Grid(3);
        grid.add(names.stream().map(Text::heading).toList());
        for (Fields row : rows) {
            grid.add(names.stream().map(name -> cell(row.get(name))).toList());
        }
        grid.print(out);
    }

    private static String cell(@Nullable Object value) {
        return value instanceof Double number ? Text.rounded("%.6f", number) : Objects.toString(value, "-");
    }
}
