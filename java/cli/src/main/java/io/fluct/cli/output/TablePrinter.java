package io.fluct.cli.output;

import io.fluct.Analysis;
import io.fluct.Fit;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Detail;
import io.fluct.cli.output.Outcome.Failed;
import io.fluct.cli.output.Outcome.Slope;
import io.fluct.cli.output.Outcome.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Aligned text for people. Each series ends with its exponent, so that it stays on the screen. */
final class TablePrinter implements Printer {
    private final Writer out;

    TablePrinter(Writer out) {
        this.out = out;
    }

    @Override
    public void analyses(List<Outcome> outcomes, boolean localSlopes) throws IOException {
        String separator = "";
        for (Outcome outcome : outcomes) {
            print("%sseries  %s\n", separator, Text.printable(outcome.origin().label()));
            switch (outcome) {
                case Failed failed -> print("failed  %s\n", Text.printable(failed.reason()));
                case Analysed analysed -> write(analysed, localSlopes);
            }
            separator = "\n";
        }
    }

    private void write(Analysed analysed, boolean localSlopes) throws IOException {
        Analysis analysis = analysed.analysis();
        Extras extras = analysed.extras();
        writeReading("read", analysed.origin().reading());
        if (extras.correlation() != null) {
            writeReading("read x", extras.correlation().readingX);
            writeReading("read y", extras.correlation().readingY);
        }
        print("length  %d\nmethod  %s\n", analysis.length(), analysis.method());
        print("kernel  %s\n\n", analysed.algorithm());
        writeScales(analysed, localSlopes);
        if (extras.moments() != null) {
            write(extras.moments(), analysis.scales());
        }
        if (analysed.detail() != null) {
            write(analysed.detail());
        }
        out.write('\n');
        writeExponents(analysed.slopes(), extras);
    }

    private void writeReading(String label, Map<String, Object> reading) throws IOException {
        if (!reading.isEmpty()) {
            StringJoiner facts = new StringJoiner(", ");
            reading.forEach((name, value) -> facts.add(Text.heading(name).replace('_', ' ') + " " + value));
            print("%-7s %s\n", label, facts);
        }
    }

    private void writeScales(Analysed analysed, boolean localSlopes) throws IOException {
        List<Values> further = analysed.extras().perScale();
        print("%10s %15s %12s", "scale", "F(s)", "windows");
        writeHeadings(further);
        print("%s\n", localSlopes ? "  local slope" : "");
        int[] scales = analysed.analysis().scales();
        double[] fluctuation = analysed.analysis().fluctuation();
        long[] windows = analysed.analysis().windows();
        Map<Integer, Fit> local = localSlopes ? analysed.localSlopesByScale() : Map.of();
        for (int i = 0; i < scales.length; i++) {
            print("%10d %15.7g %12d", scales[i], fluctuation[i], windows[i]);
            writeRow(further, i);
            Fit next = local.get(scales[i]);
            if (next != null) {
                print(" %12.4f", next.alpha());
            }
            out.write('\n');
        }
    }

    private void writeExponents(List<Slope> slopes, Extras extras) throws IOException {
        if (extras.correlation() != null) {
            print("alpha_x = %s\n", Text.rounded("%.6f", extras.correlation().alphaX));
            print("alpha_y = %s\n", Text.rounded("%.6f", extras.correlation().alphaY));
        }
        if (extras.split() != null) {
            print("%s\n", extras.split().line());
        }
        for (Slope slope : slopes) {
            Fit fit = slope.fit();
            String range = "scales " + slope.from() + ".." + slope.to();
            if (fit == null) {
                print("alpha = none  (%s)\n", range);
            } else {
                print("alpha = %.6f  (%s, %d points, R^2 = %.6f)\n", fit.alpha(), range, fit.points(), fit.rSquared());
            }
        }
        if (extras.calibrated() != null) {
            print("%s\n", extras.calibrated().line());
        }
    }

    private void write(Moments moments, int[] scales) throws IOException {
        print("\n%10s %10s", "scale", "empty");
        for (double q : moments.q) {
            print(" %15s", "F(q=" + (float) q + ")");
        }
        for (int i = 0; i < scales.length; i++) {
            print("\n%10d %10d", scales[i], moments.emptyWindows[i]);
            for (double[] row : moments.fluctuation) {
                print(" %15s", Text.rounded("%.7g", row[i]));
            }
        }
        print("\n\n%10s", "q");
        writeHeadings(moments.exponents);
        for (int k = 0; k < moments.q.length; k++) {
            print("\n%10s", (float) moments.q[k]);
            writeRow(moments.exponents, k);
        }
        print("\n\nwidth = %s\n", Text.rounded("%.6f", moments.width));
    }

    private void write(Detail detail) throws IOException {
        print("\nat scale %d\n%10s", detail.scale(), detail.counter());
        writeHeadings(detail.columns());
        for (int i = 0; i < detail.rows(); i++) {
            print("\n%10d", detail.start() + i);
            writeRow(detail.columns(), i);
        }
        out.write('\n');
    }

    private void writeHeadings(List<Values> columns) throws IOException {
        for (Values column : columns) {
            print(" %15s", Text.heading(column.name()));
        }
    }

    private void writeRow(List<Values> columns, int row) throws IOException {
        for (Values column : columns) {
            print(" %15s", Text.rounded("%.7g", column.numbers()[row]));
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
    private void print(String format, Object... arguments) throws IOException {
        out.write(String.format(Locale.ROOT, format, arguments));
    }
}
