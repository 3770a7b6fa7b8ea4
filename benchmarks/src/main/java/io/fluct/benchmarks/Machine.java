package io.fluct.benchmarks;

import io.fluct.Fluct;
import io.fluct.Simd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Describes the hardware and the tools that a run's figures belong to. */
final class Machine {
    private Machine() {}

    static void print(Baseline baseline) throws IOException {
        Simd simd = Fluct.simd();
        Table table = new Table("Part", "In this run");
        table.row("Processor", processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        table.row("Vectors", simd.enabled() ? simd.lanes() + " doubles" : "off: " + simd.reason());
        table.row("System", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        table.row("JVM", System.getProperty("java.vm.name") + " " + Runtime.version());
        table.row("Baseline", baseline.compilerVersion() + ", `" + String.join(" ", Baseline.FLAGS) + "`");
    }

    private static String processor() throws IOException {
        if (System.getProperty("os.name").startsWith("Mac")) {
            return Subprocess.run(List.of("sysctl", "-n", "machdep.cpu.brand_string"))
                    .getFirst();
        }
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        // A virtual machine's model name may leave out the generation, which the family gives.
        return field(lines, "model name") + " (family " + field(lines, "cpu family") + ")";
    }

    private static String field(List<String> lines, String name) {
        return lines.stream()
                .filter(line -> line.startsWith(name))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse("unknown");
    }
}
