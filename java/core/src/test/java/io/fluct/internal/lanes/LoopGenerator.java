package io.fluct.internal.lanes;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Writes {@code Loops} and {@code VectorLoops} from the plain loops. {@code ci/vectorize} runs it. */
final class LoopGenerator {
    private static final List<String> SOURCES = List.of(
            "Transposes",
            "ColumnLoops",
            "TableLoops",
            "PieceLoops",
            "SegmentLoops",
            "FilterLoops",
            "FourierLoops",
            "PowerLoops");

    /** Its loops move values between lanes, so their twins are written by hand. */
    private static final String BY_HAND = "Transposes";

    private static final Map<String, String> SUPPLIERS =
            Map.of("int", "whole", "double", "number", "boolean", "flag", "double[]", "array", "double[][]", "arrays");
    private static final String HEAD = """
            // Written by ci/vectorize from the plain loops. Change those, not this.
            package io.fluct.internal.lanes;

            """;

    private record Loop(ClassTree owner, MethodTree method) {
        String name() {
            return method.getName().toString();
        }

        String each(Function<VariableTree, Object> parameter) {
            return method.getParameters().stream()
                    .map(parameter)
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", "(", ")"));
        }

        boolean isMarked(String annotation) {
            return method.getModifiers().toString().contains(annotation);
        }

        boolean takes(String name) {
            return method.getParameters().stream()
                    .anyMatch(each -> each.getName().contentEquals(name));
        }
    }

    private final List<Loop> loops = new ArrayList<>();

    LoopGenerator(Path folder) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            var sources = files.getJavaFileObjectsFromPaths(
                    SOURCES.stream().map(name -> folder.resolve(name + ".java")).toList());
            for (var unit : ((JavacTask) compiler.getTask(null, files, null, null, null, sources)).parse()) {
                ClassTree owner = (ClassTree) unit.getTypeDecls().getFirst();
                for (Tree member : owner.getMembers()) {
                    if (member instanceof MethodTree method
                            && method.getModifiers().getFlags().toString().equals("[static]")) {
                        loops.add(new Loop(owner, method));
                    }
                }
            }
        }
    }

    /** The argument is the package's folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        for (Map.Entry<String, String> file : new LoopGenerator(folder).files().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    Map<String, String> files() {
        return Map.of("Loops.java", HEAD + front(), "VectorLoops.java", HEAD + vectors());
    }

    private String front() {
        String names = loops.stream().map(loop -> '"' + loop.name() + '"').collect(Collectors.joining(", "));
        return """
                import java.lang.invoke.MethodHandle;
                import java.util.List;

                /** Every loop, run as plain code or as its vector twin, as the {@link Gate} says. */
                public final class Loops {
                    static final List<String> NAMES = List.of(%s);

                    private final Gate gate;

                    Loops(Gate gate) {
                        this.gate = gate;
                    }

                    %s
                    /** Runs a loop by its number. */
                    void run(int loop, MadeUpArguments any) {
                        switch (loop) {
                            %s default -> throw new IndexOutOfBoundsException(loop);
                        }
                    }
                }
                """.formatted(names, numbered(this::entry), numbered(this::trial));
    }

    private String numbered(Function<Integer, String> text) {
        return IntStream.range(0, loops.size()).boxed().map(text).collect(Collectors.joining());
    }

    private String entry(int number) {
        Loop loop = loops.get(number);
        String work = loop.takes("rows") ? "rows" : loop.takes("segments") ? "segments * scale" : "1";
        return """
                /** See {@link %1$s#%2$s}. */
                public void %2$s%3$s {
                    MethodHandle twin = gate.pass(%5$d, %6$s);
                    if (twin == null) {
                        %1$s.%2$s%4$s;
                        return;
                    }
                    try {
                        twin.invokeExact%4$s;
                    } catch (Throwable e) {
                        throw Gate.rethrow(e);
                    }
                }

                """.formatted(
                        loop.owner.getSimpleName(),
                        loop.name(),
                        loop.each(parameter -> parameter),
                        loop.each(VariableTree::getName),
                        number,
                        work);
    }

    private String trial(int number) {
        Loop loop = loops.get(number);
        String arguments = loop.each(
                parameter -> "any." + SUPPLIERS.get(parameter.getType().toString()) + "()");
        return "case " + number + " -> " + loop.name()
                + (loop.isMarked("@Unrolled") ? arguments.replace("whole", "large") : arguments) + ";\n";
    }

    private String vectors() {
        return """
                import static io.fluct.internal.lanes.Lanes.LANES;
                import static io.fluct.internal.lanes.Vectors.SPECIES;
                import static io.fluct.internal.lanes.Vectors.WIDTH;
                import static jdk.incubator.vector.DoubleVector.broadcast;
                import static jdk.incubator.vector.DoubleVector.fromArray;
                import static jdk.incubator.vector.VectorOperators.LSHL;
                import static jdk.incubator.vector.VectorOperators.LSHR;

                import jdk.incubator.vector.DoubleVector;

                /** The vector twins. */
                final class VectorLoops {
                    private VectorLoops() {}
                %s}
                """.formatted(loops.stream()
                .filter(loop -> !loop.owner.getSimpleName().contentEquals(BY_HAND))
                .map(LoopGenerator::twin)
                .collect(Collectors.joining()));
    }

    private static String twin(Loop loop) {
        String body = new LaneTranslator(1).statement(loop.method.getBody());
        if (loop.isMarked("@Paired")) {
            body = "{ if (WIDTH == LANES) " + body + " else " + new LaneTranslator(2).statement(loop.method.getBody())
                    + "}\n";
        }
        for (Tree member : loop.owner.getMembers()) {
            if (member instanceof VariableTree constant) {
                body = body.replaceAll("\\b" + constant.getName() + "\\b", loop.owner.getSimpleName() + ".$0");
            }
        }
        return "\nstatic void " + loop.name() + loop.each(parameter -> parameter) + body;
    }
}
