package io.fluct.cli;

import io.fluct.cli.output.Outcome;
import io.fluct.cli.output.Outcome.Analysed;
import io.fluct.cli.output.Outcome.Failed;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the outcomes of analyses go: to stdout in some format, to stderr, and into pictures. */
final class ResultOptions {
    /** Prints the outcomes in one form. */
    interface Form {
        void print(Writer out) throws IOException;
    }

    @Mixin
    FormatOption output = new FormatOption();

    @Mixin
    PlotOption plot = new PlotOption();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write FILE.html: one page with the series, its trend, the fit, warnings and settings.")
    @Nullable
    String report;

    /** Refuses, before the work, a picture that could not be written after it. */
    Gallery gallery() throws IOException {
        plot.check();
        if (report != null) {
            PictureFiles.check("--report", report, List.of(".html", ".htm"), plot.commandLine());
        }
        return new Gallery(plot, report);
    }

    /** Returns the full results in the chosen format. */
    Form inFull(List<Outcome> outcomes, boolean localSlopes) {
        return out -> {
            if (outcomes.size() > 1 || outcomes.getFirst() instanceof Analysed) {
                output.format.printer(out).analyses(outcomes, localSlopes);
            }
        };
    }

    /** Prints the outcomes, then their warnings and errors, writes the pictures, and returns the exit code. */
    static int deliver(List<Outcome> outcomes, Form form, Gallery gallery, Terminal terminal) throws IOException {
        try {
            form.print(terminal.out());
            terminal.out().flush();
        } finally {
            // The reader of stdout may have left, but the rest is still wanted.
            for (Outcome outcome : outcomes) {
                String label = outcome.origin().label() + ": ";
                switch (outcome) {
                    case Failed failed -> terminal.say(label + failed.reason());
                    case Analysed analysed -> analysed.warnings().forEach(warning -> terminal.warn(label + warning));
                }
            }
            gallery.write(outcomes, terminal);
        }
        return outcomes.stream().anyMatch(Failed.class::isInstance) ? Main.CANNOT : Main.DONE;
    }
}
