package io.fluct.cli.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes results under another name and then renames them, so that they appear whole or not at all. */
public final class WholeFiles {
    private WholeFiles() {}

    /** Creates or replaces a file. A link to it stays a link. */
    public static void write(Path file, byte[] content) throws IOException {
        Path target = behindLinks(file);
        Path draft = draftIn(folderOf(target));
        try {
            Files.write(draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Refuses, before any long work, a place that {@link #write} cannot take. */
    public static void requireWritable(Path file) throws IOException {
        requireAccess(folderOf(behindLinks(file)));
        try {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw new IOException(file + " exists and is not a file. Name another.");
            }
        } catch (NoSuchFileException _) {
            // It will be new.
        }
    }

    /** Refuses, before any long work, a place that {@link #writeDirectory} cannot take. */
    public static void requireVacant(Path directory) throws IOException {
        boolean exists = Files.exists(directory);
        if (exists && !isEmptyDirectory(directory)) {
            throw new IOException(directory + " exists and is not an empty directory. Remove it, or name another.");
        }
        requireAccess(exists ? directory : folderOf(directory));
    }

    /** Creates a directory with these files, or fills an empty one. */
    public static void writeDirectory(Path directory, Map<String, byte[]> files) throws IOException {
        requireVacant(directory);
        boolean exists = Files.exists(directory);
        Path draft = Files.createDirectory(draftIn(exists ? directory : folderOf(directory)));
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(draft.resolve(file.getKey()), file.getValue());
            }
            if (exists) {
                // Replacing it would strand a shell that stands in it.
                for (String name : files.keySet()) {
                    Files.move(draft.resolve(name), directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            } else {
                Files.move(draft, directory, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(draft.resolve(name));
            }
            Files.deleteIfExists(draft);
        }
    }

    private static boolean isEmptyDirectory(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }

    /** Only trying shows a file system that takes no files. */
    private static void requireAccess(Path folder) throws IOException {
        try {
            Files.delete(Files.createFile(draftIn(folder)));
        } catch (FileSystemException e) {
            String reason = e.getReason() == null ? "" : " (" + e.getReason() + ")";
            throw new IOException(folder + " is not a directory with write access" + reason + ".", e);
        }
    }

    private static Path behindLinks(Path file) throws IOException {
        return Files.isRegularFile(file) ? file.toRealPath() : file;
    }

    private static Path folderOf(Path target) {
        return Objects.requireNonNullElse(target.toAbsolutePath().getParent(), target);
    }

    private static Path draftIn(Path folder) {
        return folder.resolve(".fluct-" + UUID.randomUUID());
    }
}
