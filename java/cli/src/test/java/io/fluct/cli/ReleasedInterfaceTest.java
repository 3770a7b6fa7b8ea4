package io.fluct.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the exported Java names and the options to the list of those that users have been promised. */
class ReleasedInterfaceTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-interface.txt");
    private static final Path CURRENT = Path.of("target/current-interface.txt");
    private static final Set<String> EXPORTED = Set.of("io.fluct", "io.fluct.stats");
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z]+) {2,}[A-Z]");
    private static final Pattern OPTION = Pattern.compile("(?m)^(?: {6}| {2}-\\w, )(--[a-z0-9-]+)");

    @Test
    void nothingIsTakenAwayOrAddedUnnoticed() throws IOException {
        Set<String> current =
                new TreeSet<>(Stream.concat(javaNames(), options()).toList());
        Files.write(CURRENT, current);
        Set<String> released = new TreeSet<>(Files.readAllLines(RELEASED));
        assertEquals(List.of(), without(released, current), "users' programs may depend on these");
        assertEquals(
                List.of(), without(current, released), "to promise these too, copy " + CURRENT + " to " + RELEASED);
    }

    private static List<String> without(Set<String> lines, Set<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }

    private static Stream<String> javaNames() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .withImportOption(
                                location -> !location.contains("/internal/") && !location.contains("/fluct/cli/"))
                        .importPackages("io.fluct")
                        .stream()
                        .filter(type -> EXPORTED.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(ReleasedInterfaceTest::isVisible)
                        .flatMap(ReleasedInterfaceTest::describe)
                        .map(line ->
                                line.replaceAll("\\b(java|io\\.fluct)\\.([a-z]+\\.)*(?=[A-Z])|public |final ", ""));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> describe(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString());
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .map(supertype -> "is " + supertype.getName());
        String name = type.getPackageName() + " " + type.getSimpleName();
        return Stream.concat(Stream.of(name), Stream.concat(supertypes, members).map(part -> name + ": " + part));
    }

    private static Stream<String> options() {
        return find(COMMAND, Run.command("--help").out())
                .flatMap(
                        command -> find(OPTION, Run.command(command + " --help").out())
                                .map(option -> "fluct " + command + " " + option));
    }

    private static Stream<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
