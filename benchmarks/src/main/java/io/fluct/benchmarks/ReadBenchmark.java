package io.fluct.benchmarks;

import io.fluct.testing.HardSeries;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The floor under every method: reading the series once. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(jvmArgsPrepend = Probe.VECTOR_MODULE)
public class ReadBenchmark {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    /** A multiple of four vectors. */
    @Param({"1024", "1048576"})
    public int length;

    private double[] series = {};

    /** Generates the series. */
    @Setup
    public void prepare() {
        series = HardSeries.WHITE.generate(length);
    }

    /** Sums the series, four vectors at a step so that the loads set the pace and not the chain of additions. */
    @Benchmark
    public double sum() {
        int lanes = SPECIES.length();
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int i = 0; i < series.length; i += 4 * lanes) {
            DoubleVector first =
                    DoubleVector.fromArray(SPECIES, series, i).add(DoubleVector.fromArray(SPECIES, series, i + lanes));
            DoubleVector second = DoubleVector.fromArray(SPECIES, series, i + 2 * lanes)
                    .add(DoubleVector.fromArray(SPECIES, series, i + 3 * lanes));
            sum = sum.add(first.add(second));
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }
}
