package io.fluct.cli;

import io.fluct.cli.output.WholeFiles;
import io.fluct.cli.papers.Paper;
import io.fluct.cli.papers.Reproduction;
import io.fluct.cli.plot.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "papers", description = "Reproduce the results of the source papers, as tables and plots.")
final class PapersCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "DIRECTORY",
            arity = "0..1",
            description = "Where results.md and the plots go. It must be new or empty. Default: fluct-papers.")
    String directory = "fluct-papers";

    @Option(
            names = "--paper",
            paramLabel = "NAME",
            description = "arianos, bardet, hoell, grivel-variance or grivel-cdfa. Repeatable. Default: all.")
    List<Paper> chosen = new ArrayList<>();

    private final Terminal terminal;

    PapersCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Path target = Path.of(directory);
        WholeFiles.requireVacant(target);
        Picture.requireFonts();
        Reproduction results = new Reproduction();
        for (Paper paper : Paper.values()) {
            if (chosen.isEmpty() || chosen.contains(paper)) {
                terminal.say("reproducing " + paper.title());
                paper.reproduce(results);
            }
        }
        WholeFiles.writeDirectory(target, results.files());
        terminal.say("wrote the tables and the plots to " + target);
        terminal.out().write(results.markdown());
        return Main.DONE;
    }
}
