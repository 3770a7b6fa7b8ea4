package io.fluct.stats.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks, before long work, the place of a file that is to be replaced by renaming another. */
final class OutputPaths {
    private OutputPaths() {}

    /** Returns the path without links, so that renaming replaces the file and not a link to it. */
    static Path resolve(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(file + " is not a regular file. Name another.");
        }
        Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = real.getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IOException("cannot write " + file + ": " + folder + " is not a directory with write access.");
        }
        if (Files.exists(real) && !Files.isReadable(real)) {
            throw new IOException("there is no read access to " + file + ". Name another.");
        }
        return folder.toRealPath().resolve(real.getFileName());
    }
}
