package io.fluct.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A measurement without JMH, made by a main class of this module in a new JVM, and the figures that it reported. */
final class Probe {
    static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private final Map<String, Double> figures = new HashMap<>();

    private Probe(List<String> lines) {
        for (String line : lines) {
            int gap = line.lastIndexOf(' ');
            figures.put(line.substring(0, gap), Double.parseDouble(line.substring(gap + 1)));
        }
    }

    /** Runs a main class that calls {@link #report}. */
    static Probe run(String heapFlag, Class<?> main, Object... arguments) throws IOException {
        return new Probe(output(heapFlag, main, arguments));
    }

    /** Runs a main class, and returns the lines that it printed. */
    static List<String> output(String heapFlag, Class<?> main, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                VECTOR_MODULE,
                "--enable-native-access=ALL-UNNAMED",
                heapFlag,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return Subprocess.run(command);
    }

    /** Passes a figure from the new JVM to the one that started it. Times are in nanoseconds. */
    static void report(String name, double figure) {
        System.out.println(name + " " + figure);
    }

    /** The bytes that this thread has allocated so far. */
    static long allocatedBytes() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    double figure(String name) {
        return Objects.requireNonNull(figures.get(name), name);
    }
}
