package io.fluct.benchmarks;

import io.fluct.Analysis;
import io.fluct.Parallelism;
import io.fluct.Scales;
import io.fluct.Series;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.SplittableRandom;

/** Analyses a mapped file of more than 2^31 floats in a JVM with a small heap, and checks F against theory. */
final class MappedSuite {
    private static final String HEAP = "-Xmx256m";
    private static final int BLOCK = 1 << 20;

    /** One a decade: DMA passes over the whole file for each scale that is too long to hold in memory. */
    private static final int DMA_SCALES = 9;

    /** With this many disjoint windows, F of white noise is within about 0.1% of its expectation. */
    private static final int ENOUGH_WINDOWS = 100_000;

    private MappedSuite() {}

    static void run(Bench bench) throws IOException {
        long length = (bench.quick ? 1L << 24 : 1L << 31) + BLOCK;
        Path file = bench.scratch("noise.f32");
        if (Files.getFileStore(bench.root).getUsableSpace() < length * Float.BYTES) {
            throw new IOException(file + " needs " + length * Float.BYTES + " bytes of free disk space");
        }
        Table table = new Table(
                "Method", "Floats", "Heap", "Threads", "Scales", "Time", "α", "Largest distance of F from theory");
        try {
            writeNoise(file, length);
            for (Method method : List.of(Method.DFA1, Method.DMA0)) {
                table.row(Probe.output(HEAP, MappedSuite.class, method, file));
            }
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** The measured JVM: takes a method and a file, and prints one cell of the table a line. */
    public static void main(String[] arguments) throws IOException {
        Method method = Method.valueOf(arguments[0]);
        int threads = Runtime.getRuntime().availableProcessors();
        try (Arena arena = Arena.ofShared();
                FileChannel file = FileChannel.open(Path.of(arguments[1]))) {
            long start = System.nanoTime();
            Series series = Series.ofFloats(file.map(FileChannel.MapMode.READ_ONLY, 0, file.size(), arena));
            Scales wanted = method == Method.DMA0
                    ? Scales.logSpaced(5, (int) (series.length() / 4), DMA_SCALES)
                    : Scales.defaults();
            Analysis analysis =
                    method.detrending.plan(series.length(), wanted).analyze(series, Parallelism.threads(threads));
            long nanos = System.nanoTime() - start;
            int[] scales = analysis.scales();
            List.of(
                            method.label,
                            Long.toString(series.length()),
                            (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                            Integer.toString(threads),
                            scales.length + " in " + scales[0] + ".." + scales[scales.length - 1],
                            Table.time((double) nanos),
                            Table.number(analysis.alpha()),
                            Table.number(100 * distanceFromTheory(method, analysis)) + "%")
                    .forEach(System.out::println);
        }
    }

    private static double distanceFromTheory(Method method, Analysis analysis) {
        int[] scales = analysis.scales();
        double[] fluctuation = analysis.fluctuation();
        double largest = 0;
        for (int k = 0; k < scales.length && analysis.length() / scales[k] >= ENOUGH_WINDOWS; k++) {
            double s = scales[k];
            double expected = method == Method.DFA1 ? (s * s - 4) / (15 * s) : (s * s - 1) / (12 * s);
            largest = Math.max(largest, Math.abs(fluctuation[k] / Math.sqrt(expected) - 1));
        }
        return largest;
    }

    /** Uniform white noise of variance 1. */
    private static void writeNoise(Path path, long length) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double halfWidth = Math.sqrt(3);
        ByteBuffer block = ByteBuffer.allocateDirect(BLOCK * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel file = FileChannel.open(
                path, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
            for (long written = 0; written < length; written += BLOCK) {
                block.clear();
                while (block.hasRemaining()) {
                    block.putFloat((float) (halfWidth * (2 * random.nextDouble() - 1)));
                }
                block.flip();
                while (block.hasRemaining()) {
                    file.write(block);
                }
            }
        }
    }
}
