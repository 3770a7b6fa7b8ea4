package io.fluct.stats.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The file from which a study resumes. Every version begins with {@link #MAGIC} and the version, and ends with the
 * CRC-32C of all before it. Between them, version 1 has the text of the study, the mark of the replicates' file if there
 * is one, the next block and the tally of each row, in the big-endian forms of {@link java.io.DataOutput}.
 */
final class Checkpoint {
    private static final byte[] MAGIC = "fluct study checkpoint\n".getBytes(UTF_8);
    private static final int VERSION = 1;

    private final Path file;
    private final Design design;

    Checkpoint(Path file, Design design) throws IOException {
        this.file = OutputPaths.resolve(file);
        this.design = design;
    }

    Path file() {
        return file;
    }

    /** Fills an empty tally if the file exists, and returns how far the replicates' file had come. */
    ReplicateFile.@Nullable Mark restore(StudyTally tally, boolean writesReplicates) throws IOException {
        if (!Files.exists(file)) {
            return null;
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(verifiedContent()));
        in.skipNBytes(MAGIC.length);
        int version = in.readInt();
        if (version != VERSION) {
            throw refusal("has version " + version + ", and this release of fluct reads version " + VERSION);
        }
        String theirs = new String(in.readNBytes(in.readInt()), UTF_8);
        if (!theirs.equals(design.description())) {
            throw refusal("is from another study: " + difference(theirs));
        }
        ReplicateFile.Mark mark = in.readBoolean() ? new ReplicateFile.Mark(in.readLong(), in.readLong()) : null;
        if (writesReplicates != (mark != null)) {
            throw refusal(
                    "is from a run that " + (writesReplicates ? "did not write" : "also wrote") + " every replicate");
        }
        tally.next = in.readLong();
        for (int i = 0; i < tally.rows.length; i++) {
            tally.rows[i] = RowTally.read(in);
        }
        return mark;
    }

    private byte[] verifiedContent() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
                throw refusal("is damaged, or is no checkpoint of a study");
            }
        }
        byte[] content = Files.readAllBytes(file);
        int end = content.length - Integer.BYTES;
        if (ByteBuffer.wrap(content).getInt(end) != checksum(content, end)) {
            throw refusal("is damaged: its checksum is wrong");
        }
        return content;
    }

    private String difference(String theirs) {
        List<String> there = theirs.lines().toList();
        List<String> here = design.description().lines().toList();
        int line = 0;
        while (line < Math.min(there.size(), here.size()) - 1 && there.get(line).equals(here.get(line))) {
            line++;
        }
        return "it has '" + there.get(line) + "' where this one has '" + here.get(line) + "'";
    }

    private IOException refusal(String reason) {
        return new IOException(
                "the checkpoint " + file + " " + reason + ". It is left as it is; name another file to start afresh.");
    }

    void save(StudyTally tally, ReplicateFile.@Nullable Mark mark) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(MAGIC);
        out.writeInt(VERSION);
        byte[] text = design.description().getBytes(UTF_8);
        out.writeInt(text.length);
        out.write(text);
        out.writeBoolean(mark != null);
        if (mark != null) {
            out.writeLong(mark.bytes());
            out.writeLong(mark.checksum());
        }
        out.writeLong(tally.next);
        for (RowTally row : tally.rows) {
            row.write(out);
        }
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));

        Path draft = file.resolveSibling(".fluct-" + UUID.randomUUID());
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                bytes.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static int checksum(byte[] content, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(content, 0, length);
        return (int) checksum.getValue();
    }
}
