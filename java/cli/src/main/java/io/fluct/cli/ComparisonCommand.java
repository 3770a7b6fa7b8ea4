package io.fluct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fluct.cli.comparison.Comparison;
import io.fluct.cli.output.WholeFiles;
import io.fluct.cli.plot.Picture;
import io.fluct.stats.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "comparison", description = "Rank all estimators by RMSE and time, as a page with a plot.")
final class ComparisonCommand implements Callable<Integer> {
    private static final String PAGE = "comparison.md";
    private static final String PICTURE = "comparison.png";

    @Parameters(
            paramLabel = "DIRECTORY",
            description = "Where " + PAGE + " and " + PICTURE + " are written or replaced.")
    String directory = "";

    @Option(names = "--length", paramLabel = "N", description = "The number of samples. Default: 1024.")
    int length = 1024;

    @Option(names = "--replicates", paramLabel = "R", description = "The series for each process. Default: 300.")
    long replicates = 300;

    private final Terminal terminal;

    ComparisonCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (replicates < 2) {
            throw new IllegalArgumentException("--replicates must be at least 2, but is " + replicates + ".");
        }
        Study study = Comparison.study(length, replicates);
        Path folder = Path.of(directory);
        WholeFiles.requireWritable(folder.resolve(PAGE));
        WholeFiles.requireWritable(folder.resolve(PICTURE));
        Picture.requireFonts();
        Comparison comparison;
        try (Progress progress = new Progress(terminal, System::nanoTime)) {
            comparison =
                    new Comparison(study.runner().onProgress(progress::report).run());
        }
        byte[] page = comparison.page(PICTURE).getBytes(UTF_8);
        comparison.picture().write(folder.resolve(PICTURE));
        WholeFiles.write(folder.resolve(PAGE), page);
        terminal.say("wrote " + PAGE + " and " + PICTURE + " to " + folder);
        return Main.DONE;
    }
}
