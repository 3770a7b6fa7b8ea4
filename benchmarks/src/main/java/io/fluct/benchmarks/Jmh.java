package io.fluct.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs JMH benchmarks. A round gives each job one iteration; a fork's time is its median iteration. */
final class Jmh {
    private static final int ROUND_MILLIS = 400;
    private static final int SHORTEST_ITERATION_MILLIS = 50;

    private final int warmUpRounds;
    private final int measuredRounds;
    private final Path log;

    /** JMH's own output for the latest benchmark goes to {@code log}. */
    Jmh(boolean quick, Path log) {
        // Vector code takes over after up to five seconds.
        this.warmUpRounds = quick ? 10 : 14;
        this.measuredRounds = quick ? 1 : 3;
        this.log = log;
    }

    /** Times jobs that take turns in the same JVMs. */
    List<Timing> time(List<Job> jobs, int forks, String... jvmFlags) throws IOException {
        String encoded = jobs.stream().map(Job::encode).collect(Collectors.joining(PlanBenchmark.JOB_SEPARATOR));
        Collection<BenchmarkResult> results =
                run(PlanBenchmark.class, Map.of("jobs", encoded), jobs.size(), forks, jvmFlags);
        List<Timing> timings = new ArrayList<>();
        for (int turn = 0; turn < jobs.size(); turn++) {
            List<Double> forkNanos = new ArrayList<>();
            long bytes = 0;
            for (BenchmarkResult fork : results) {
                List<IterationResult> iterations = iterations(fork, turn, jobs.size());
                forkNanos.add(medianNanos(iterations));
                bytes = Math.max(bytes, medianBytes(iterations));
            }
            timings.add(new Timing(new Times(forkNanos), bytes));
        }
        return timings;
    }

    /** The time per call, in one fork, of a class with a single benchmark method that reports nanoseconds. */
    double nanos(Class<?> benchmark, Map<String, String> parameters) throws IOException {
        return medianNanos(run(benchmark, parameters, 1, 1).iterator().next().getIterationResults());
    }

    private Collection<BenchmarkResult> run(
            Class<?> benchmark, Map<String, String> parameters, int turns, int forks, String... jvmFlags)
            throws IOException {
        TimeValue iteration = TimeValue.milliseconds(Math.max(SHORTEST_ITERATION_MILLIS, ROUND_MILLIS / turns));
        // Jobs that take turns have more loops to be compiled. Many of them have longer rounds anyway.
        int warmUp = warmUpRounds * (turns > 1 && turns * SHORTEST_ITERATION_MILLIS < ROUND_MILLIS ? 2 : 1);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "."))
                .forks(forks)
                .jvmArgs("-Xms1g", "-D" + Inputs.FILE_PROPERTY + "=" + System.getProperty(Inputs.FILE_PROPERTY))
                .jvmArgsAppend(jvmFlags)
                .warmupIterations(warmUp * turns)
                .warmupTime(iteration)
                .measurementIterations(measuredRounds * turns)
                .measurementTime(iteration)
                .syncIterations(false)
                .shouldFailOnError(true)
                .output(log.toString());
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            options = options.param(parameter.getKey(), parameter.getValue());
        }
        try {
            return new Runner(options.build()).runSingle().getBenchmarkResults();
        } catch (RunnerException e) {
            throw new IOException("JMH failed (" + e.getMessage() + "); see " + log, e);
        }
    }

    private static List<IterationResult> iterations(BenchmarkResult fork, int turn, int turns) {
        List<IterationResult> all = List.copyOf(fork.getIterationResults());
        return IntStream.iterate(turn, i -> i < all.size(), i -> i + turns)
                .mapToObj(all::get)
                .toList();
    }

    private static double medianNanos(Collection<IterationResult> iterations) {
        return Times.median(iterations.stream()
                .map(iteration -> iteration.getPrimaryResult().getScore())
                .toList());
    }

    /** Boxing shows in every iteration. A few bytes in a single one are the JVM's own, and the median drops them. */
    private static long medianBytes(List<IterationResult> iterations) {
        return Math.round(Times.median(iterations.stream()
                .map(iteration -> Objects.requireNonNull(
                                iteration.getSecondaryResults().get("bytesPerCall"))
                        .getScore())
                .toList()));
    }
}
