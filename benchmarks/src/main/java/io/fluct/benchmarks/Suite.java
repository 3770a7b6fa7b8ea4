package io.fluct.benchmarks;

import java.io.IOException;
import java.util.Locale;

/** Every suite: a heading, a caption with its method and statistic, and the code that measures it. */
enum Suite {
    WORKLOADS(
            "The five workloads",
            "White noise on one thread: N = 2^20 at 40 scales, and for latency DFA1 on N = 1,024 at 16."
                    + Statistic.BASELINE + Statistic.JMH
                    + " Of five forks, the median is shown.",
            BaselineSuites::workloads),
    REAL(
            "Persistent series",
            "The share of its speed on white noise that a workload keeps. The series take turns in each of five forks; 1/f is"
                    + " fGn with H = 0.999, and the recording is that of --file, repeated." + Statistic.JMH,
            BaselineSuites::realData),
    RELEASE(
            "Beside 0.1.0",
            "Both versions take turns in one JVM. The first two columns are speeds on white noise; the others are the time of"
                    + " the median call, as a share of that of 0.1.0.",
            ReleaseSuite::run),
    ORDERS(
            "Order 4",
            "The workloads of order 2, in five forks." + Statistic.BASELINE + Statistic.JMH,
            BaselineSuites::highOrders),
    FIRST(
            "The first call",
            "`Fluct.analyze` on 2^20 samples in a new JVM; the median of 15, in turns with 0.1.0.",
            FirstCallSuites::firstCall),
    CHANGEOVER(
            "From plain code to vectors",
            "Eight seconds of calls, in each of five new JVMs. Full speed is a quarter of a second whose best call is within 25%"
                    + " of the best of all. Bytes are the caller's, after its first call.",
            FirstCallSuites::changeOver),
    WARMED(
            "After warmUp()",
            "A million calls on 1,024 samples that change between noise, a walk, a spike and a flat stretch; the median of five"
                    + " JVMs.",
            FirstCallSuites::warmed),
    HARD(
            "Hard series",
            "Speed as a multiple of the baseline's on the same series. The series take turns in one JVM."
                    + Statistic.BASELINE + Statistic.JMH,
            BaselineSuites::hardSeries),
    BATCH(
            "A batch",
            "DFA1 at the latency workload's scales, on one thread." + Statistic.BASELINE + Statistic.JMH,
            BaselineSuites::batch),
    GENERATE(
            "Generators",
            "One path from a prepared generator, on one thread." + Statistic.BASELINE + Statistic.JMH,
            GenerateSuite::run),
    THREADS("Threads", "The long series have 40 scales up to N/4." + Statistic.JMH, ScalingSuites::threads),
    LENGTH("Length", "Time per sample, with the same scales at both lengths." + Statistic.JMH, ScalingSuites::length),
    READ(
            "Reading the series once",
            "A read is one vectorised sum over the series." + Statistic.JMH,
            ScalingSuites::read),
    FALLBACK(
            "JVMs with slow vectors",
            "The time of the kernel that the planner picks, against the scalar kernel in the same JVM." + Statistic.JMH,
            ScalingSuites::fallback),
    WINDOW("Window size", "Time per sample at a single scale, N = 2^20." + Statistic.JMH, ScalingSuites::window),
    SPECTRAL(
            "The spectral kernel",
            "White noise on one thread. A time is the best call, of 10 at 2,047 scales and of 40 at a crossover; the time"
                    + " domain at 2,047 scales and the planning are timed once. A crossover is the fewest scales at"
                    + " which `auto` picks the spectral kernel, timed there with the Java FFT.",
            SpectralSuite::run),
    FAMILY(
            "CDFA, DCCA and multifractal DFA",
            "The DFA1 workload; the best call in 11 seconds, as the median of five JVMs, against the baseline's best call. Growth is per sample,"
                    + " from N = 2^20 to 2^23 at the same scales. Memory is all that a new plan and one call allocate.",
            FamilySuite::run),
    LIVE(
            "Live analysis",
            "DFA1 at the latency workload's 16 scales, with a window of 1,024; each analyser in a new JVM. A mean is that"
                    + " of the median of 21 rounds. Percentiles are of 200,000 calls, with the clock's own cost."
                    + Statistic.BASELINE,
            LiveSuites::latency),
    SOAK(
            "A long stream",
            "A block of 10,000 samples of noise around 10^9, repeated, with a reading after each. The last reading is"
                    + " compared with exact arithmetic. The time is that of the one run.",
            LiveSuites::soak),
    THEORY(
            "Exact theory",
            "The first call on a new `FluctuationTheory`, on one thread: the median and the slowest of three.",
            TheorySuite::run),
    CALIBRATION(
            "The calibrated estimate",
            "The time to prepare and fit at the default scales; the median of three JVMs. A warm time is"
                    + " the best of six rounds in its JVM.",
            CalibrationSuite::run),
    COVERAGE(
            "Coverage of the calibrated interval",
            "Percentages of 2,000 series a row (200 in a quick run), at the default scales and the level 0.05. Targets:"
                    + " 93 to 97% covered; at N = 4,096, at most 8% of fGn and at least 90% of AR(1) rejected, and for"
                    + " DFA1 on fGn a bias within 0.005 and an RMSE within 0.016.",
            CoverageSuite::run),
    INTERVALS(
            "The interval of the plain slope",
            "Percentages of 1,000 series (100 in a quick run) for DFA1, DFA2 and DMA0, at each N and range of scales. Targets:"
                    + " 92 to 98% covered, at least 90% if not Gaussian, and a mean width of at most 1.3 times the ideal."
                    + " Times are the thread's CPU time for one prepared interval.",
            SlopeIntervalSuite::run),
    SURROGATES(
            "Surrogate tests",
            "Percentages at the level 0.05, with DFA1, q from -5 to 5 and 19 surrogates; the band's is the mean over the"
                    + " default scales. Targets on fGn: 2 to 8% rejected, and 93 to 97% held.",
            SurrogateSuite::run),
    ROBUST(
            "The robust exponent",
            "Of 1,000 series a row (100 in a quick run), beside local Whittle. Targets: 90% covered; at most 7% of fGn"
                    + " doubtful; 85% of contaminated series covered or doubtful. A time is the thread's CPU time.",
            RobustSuite::run),
    STUDY(
            "A study",
            "DFA1 on fGn with N = 1,024 at the latency workload's scales, generation and fit included. One thread and"
                    + " two take turns; the median of seven rounds of 10,000 replicates, and then of five JVMs."
                    + Statistic.BASELINE,
            StudySuite::run),
    COMMAND(
            "The command line",
            "Wall time of `./fluct analyze FILE`, JVM start included. The slowest run has to meet the target.",
            CommandSuites::heartbeats),
    STARTUP(
            "The command's start",
            "Wall time, in turns with 0.1.0; the median of nine runs.",
            StartUpSuites::besideTheRelease),
    WIDE(
            "A wide table",
            "Wall time on 1,000 × 2,000 doubles, and on the same as one column; the median of nine runs.",
            StartUpSuites::wideTable),
    PYTHON(
            "From Python",
            "DFA1; the median call once warm, and then of five processes." + Statistic.JMH,
            PythonSuite::run),
    TEXT(
            "A large text file",
            "Wall time of the command `analyze FILE` on 10 million numbers, JVM start included, with a heap of 512 MB."
                    + " The median of five runs has to meet the target.",
            CommandSuites::largeText),
    MAPPED(
            "A mapped file",
            "White noise; DFA1 at the default scales, and DMA0 at nine over the same span. The time is that of one call in"
                    + " a new JVM, planning included. F is compared with its closed form at scales up to N/100,000.",
            MappedSuite::run);

    /** The sentences that several captions share. */
    private static final class Statistic {
        static final String BASELINE = " The baseline's time is its best call.";
        static final String JMH = " A time in Java is the mean call of the median JMH iteration.";

        private Statistic() {}
    }

    /** Makes a suite's measurements, and prints their table. */
    interface Measurement {
        void take(Bench bench) throws IOException;
    }

    private final String heading;
    private final String caption;

    @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
    private final Measurement measurement;

    Suite(String heading, String caption, Measurement measurement) {
        this.heading = heading;
        this.caption = caption;
        this.measurement = measurement;
    }

    /** The mapped file takes 8.6 GB of disk, and the soak is no timing: both have to be asked for. */
    boolean runsByDefault() {
        return this != MAPPED && this != SOAK && this != INTERVALS && this != ROBUST;
    }

    /** Runs the suite and prints its section of the report. */
    void print(Bench bench) throws IOException {
        System.out.println("\n## " + heading + "\n\n" + caption + "\n");
        measurement.take(bench);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
