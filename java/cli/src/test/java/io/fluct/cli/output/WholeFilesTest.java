package io.fluct.cli.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
    private static final byte[] CONTENT = {1, 2, 3};

    @Test
    void aLinkStaysAndItsFileIsReplaced(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        WholeFiles.write(link, CONTENT);
        assertTrue(Files.isSymbolicLink(link));
        assertArrayEquals(CONTENT, Files.readAllBytes(file));
    }

    @Test
    void anEmptyDirectoryIsFilledAndNotReplaced(@TempDir Path folder) throws IOException {
        Object before = Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
        WholeFiles.writeDirectory(folder, Map.of("a", CONTENT));
        assertEquals(
                before, Files.readAttributes(folder, BasicFileAttributes.class).fileKey());
        try (Stream<Path> entries = Files.list(folder)) {
            assertEquals(List.of(folder.resolve("a")), entries.toList());
        }
    }
}
