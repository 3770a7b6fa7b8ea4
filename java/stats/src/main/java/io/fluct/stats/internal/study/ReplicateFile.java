package io.fluct.stats.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fluct.stats.Estimate;
import io.fluct.stats.Replicate;
import io.fluct.stats.internal.Notation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The CSV file of every estimate. It grows as a draft, which a resumed study cuts back to its checkpoint. */
final class ReplicateFile implements AutoCloseable {
    /** How much of the draft was on the disk, and the CRC-32C of that. */
    record Mark(long bytes, long checksum) {}

    private final Path target;
    private final Path draft;
    private final boolean resumable;
    private final CRC32C checksum = new CRC32C();
    private @Nullable FileChannel channel;
    private boolean ownsDraft;

    ReplicateFile(Path file, boolean resumable) throws IOException {
        target = OutputPaths.resolve(file);
        draft = OutputPaths.resolve(target.resolveSibling(target.getFileName() + ".partial"));
        this.resumable = resumable;
    }

    boolean uses(Path file) {
        return file.equals(target) || file.equals(draft);
    }

    /** Tells whether an earlier run has left the whole file. */
    boolean isFinished(Mark mark) throws IOException {
        if (!Files.exists(target) || Files.size(target) != mark.bytes()) {
            return false;
        }
        try (FileChannel whole = FileChannel.open(target)) {
            return beginsWith(whole, mark);
        }
    }

    /** Goes on from a mark, or starts afresh without one. */
    void open(@Nullable Mark mark) throws IOException {
        if (mark != null && !Files.exists(draft)) {
            throw lost("is missing");
        }
        FileChannel opened =
                FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        channel = opened;
        if (!lock(opened)) {
            throw new IOException("another study is writing " + draft + ". Wait for it, or name another file.");
        }
        if (mark != null && !beginsWith(opened, mark)) {
            throw lost("has changed");
        }
        ownsDraft = true;
        opened.truncate(mark == null ? 0 : mark.bytes());
        if (mark == null) {
            append("process,estimator,length,replicate,alpha,low,high\n");
        }
    }

    private static boolean lock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException _) {
            return false;
        }
    }

    private IOException lost(String how) {
        return new IOException("the checkpoint counts on the replicates in " + draft + ", which " + how
                + ". Restore it, or name another checkpoint to start afresh.");
    }

    /** Leaves the position and the checksum at the mark. */
    private boolean beginsWith(FileChannel file, Mark mark) throws IOException {
        checksum.reset();
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        for (long left = mark.bytes(); left > 0; left -= buffer.limit()) {
            if (file.read(buffer.clear().limit((int) Math.min(left, buffer.capacity()))) < 0) {
                return false;
            }
            checksum.update(buffer.flip());
        }
        return checksum.getValue() == mark.checksum();
    }

    void write(List<Replicate> replicates) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Replicate each : replicates) {
            lines.append(cell(each.process())).append(',').append(cell(each.estimator()));
            lines.append(',').append(each.length()).append(',').append(each.number());
            lines.append(',');
            each.estimate().ifPresent(estimate -> lines.append(estimate.alpha()));
            lines.append(each.estimate()
                    .flatMap(Estimate::interval)
                    .map(interval -> "," + interval.low() + "," + interval.high() + "\n")
                    .orElse(",,\n"));
        }
        append(lines.toString());
    }

    /** Keeps a name in its cell. */
    private static String cell(String name) {
        String text = Notation.asSpreadsheetText(name);
        boolean plain = text.chars().noneMatch(c -> c == ',' || c == '"' || c < ' ');
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private void append(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        checksum.update(bytes);
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            channel().write(rest);
        }
    }

    /** Puts all that was written on the disk. */
    Mark mark() throws IOException {
        channel().force(false);
        return new Mark(channel().position(), checksum.getValue());
    }

    void finish() throws IOException {
        channel().force(false);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        ownsDraft = false;
    }

    private FileChannel channel() {
        return Objects.requireNonNull(channel, "the file is not open");
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
        if (ownsDraft && !resumable) {
            Files.deleteIfExists(draft);
        }
    }
}
