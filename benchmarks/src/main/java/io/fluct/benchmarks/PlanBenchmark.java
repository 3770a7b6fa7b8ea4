package io.fluct.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times a plan from the raw series to F(s). */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(jvmArgsPrepend = Probe.VECTOR_MODULE)
public class PlanBenchmark {
    static final String JOB_SEPARATOR = "+";

    /**
     * One job, or several that take turns, an iteration each. Turns save a fork and a warm-up for each job, and a
     * drift in the machine's speed reaches them all alike.
     */
    @Param({"DFA1", "DFA2", "DMA0", "DMA2", "LATENCY"})
    public String jobs = "DFA1";

    private List<Runnable> calls = List.of();
    private Runnable call = () -> {};
    private int turn;

    /** Plans every job. */
    @Setup(Level.Trial)
    public void prepare() {
        calls = Arrays.stream(jobs.split("\\" + JOB_SEPARATOR, -1))
                .map(job -> Job.decode(job).prepare())
                .toList();
    }

    /** Moves on to the next job. */
    @Setup(Level.Iteration)
    public void nextTurn() {
        call = calls.get(turn++ % calls.size());
    }

    /** Makes the call. The unused argument tells JMH to report the allocation. */
    @Benchmark
    public void execute(Allocation allocation) {
        callOnce();
    }

    // Kept out of line so that the allocation is counted in the very code that was timed.
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private void callOnce() {
        call.run();
    }

    /** Counts to the byte, which JMH's GC profiler cannot: it includes the harness's own garbage. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Allocation {
        private Runnable call = () -> {};

        /** Attaches the counter to the benchmark. */
        @Setup(Level.Trial)
        public void watch(PlanBenchmark benchmark) {
            call = benchmark::callOnce;
        }

        /** What one more call, made after the iteration, allocates on the calling thread. */
        public long bytesPerCall() {
            long before = Probe.allocatedBytes();
            call.run();
            return Probe.allocatedBytes() - before;
        }
    }
}
