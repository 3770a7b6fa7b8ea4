package io.fluct.spark;

import io.fluct.Kernel;
import io.fluct.Scales;
import io.fluct.stats.Estimator;
import io.fluct.stats.Estimators;
import io.fluct.stats.FluctuationEstimator;
import io.fluct.stats.Processes;
import io.fluct.stats.RandomProcess;
import io.fluct.stats.Study;
import io.fluct.stats.StudyRow;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "study",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Run the study of 'fluct study' on Spark. The statistics are the same.")
final class StudyCommand implements Callable<Integer> {
    @Option(names = "--process", paramLabel = "P", arity = "1..*", required = true, description = "Such as fgn:0.7.")
    List<String> processes = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "E",
            arity = "1..*",
            split = ",",
            required = true,
            description = "Such as dfa1, dfa1-calibrated or whittle.")
    List<String> estimators = new ArrayList<>();

    @Option(
            names = "--length",
            paramLabel = "N",
            arity = "1..*",
            split = ",",
            required = true,
            description = "Samples.")
    List<Integer> lengths = new ArrayList<>();

    @Option(names = "--replicates", paramLabel = "R", description = "For each process and length. Default: 1000.")
    long replicates = 1000;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same statistics. Default: a new one, shown on stderr.")
    @Nullable
    Long seed;

    @Option(names = "--scales", paramLabel = "SCALES", description = "Such as 8,16,32 or 4..16 or 8..256/16.")
    @Nullable
    String scales;

    @Option(names = "--curves", description = "Add the mean of F^2 at each scale.")
    boolean curves;

    @Option(names = "--kernel", paramLabel = "KERNEL", description = "auto (default), scalar, simd or spectral.")
    Kernel kernel = Kernel.AUTO;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), json or csv.")
    StudyReport.Format format = StudyReport.Format.TABLE;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        Study study = study();
        // A mistake shows before the cluster is asked for executors.
        study.check();
        List<StudyRow> rows = run(study);
        if (seed == null) {
            note("--seed " + study.seed() + " gives this study again");
        }
        List<String> warnings = warnings(study, rows);
        warnings.forEach(warning -> note("warning: " + warning));
        PrintWriter out = spec.commandLine().getOut();
        out.print(new StudyReport(study.seed(), rows, curves, warnings).text(format));
        if (out.checkError() || System.out.checkError()) {
            throw new IOException("cannot write the output");
        }
        return ExitCode.OK;
    }

    private Study study() {
        Scales chosen = scales();
        Study study = Study.of(
                processes.stream().map(Processes::parse).toList(),
                estimators.stream().map(name -> estimator(name, chosen)).toList(),
                lengths,
                replicates,
                seed == null ? ThreadLocalRandom.current().nextLong(Long.MAX_VALUE) : seed);
        return curves ? study.withCurves() : study;
    }

    private Scales scales() {
        try {
            return scales == null ? Scales.defaults() : Scales.parse(scales);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("--scales: " + e.getMessage() + ".", e);
        }
    }

    private Estimator estimator(String name, Scales chosen) {
        Estimator estimator = Estimators.parse(name, chosen);
        return estimator instanceof FluctuationEstimator own ? own.withKernel(kernel) : estimator;
    }

    /** Stops the session, unless it was there before. */
    private static List<StudyRow> run(Study study) {
        boolean borrowed = SparkSession.getDefaultSession().isDefined();
        SparkSession spark = SparkSession.builder().getOrCreate();
        try {
            return SparkStudy.run(spark, study);
        } finally {
            if (!borrowed) {
                spark.stop();
            }
        }
    }

    private List<String> warnings(Study study, List<StudyRow> rows) {
        List<String> warnings = new ArrayList<>();
        boolean hasFluctuation = study.estimators().stream().anyMatch(FluctuationEstimator.class::isInstance);
        if (!hasFluctuation && (scales != null || curves || kernel != Kernel.AUTO)) {
            warnings.add("--scales, --curves and --kernel apply to fluctuation estimators, and this study has none");
        }
        for (RandomProcess process : study.processes()) {
            if (process.approximate()) {
                warnings.add(process + " is approximate, and so is its truth");
            }
        }
        rows.forEach(row -> warnings.addAll(row.warnings()));
        return warnings;
    }

    private void note(String text) {
        spec.commandLine().getErr().println("fluct-spark: " + text);
    }
}
