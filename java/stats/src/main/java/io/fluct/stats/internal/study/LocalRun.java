package io.fluct.stats.internal.study;

import io.fluct.stats.Replicate;
import io.fluct.stats.StudyRow;
import io.fluct.stats.StudyRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Runs a study on this machine's threads, with the settings of a {@link StudyRunner}. */
public record LocalRun(
        Design design,
        int threads,
        DoubleConsumer progress,
        @Nullable Consumer<Replicate> listener,
        @Nullable Path checkpointFile,
        Duration interval,
        @Nullable Path replicateFile) {
    public List<StudyRow> run() {
        StudyTally tally = new StudyTally(design);
        try {
            Checkpoint checkpoint = checkpointFile == null ? null : new Checkpoint(checkpointFile, design);
            ReplicateFile file = replicateFile == null ? null : new ReplicateFile(replicateFile, checkpoint != null);
            if (checkpoint != null && file != null && file.uses(checkpoint.file())) {
                throw new IllegalArgumentException("the checkpoint and the estimates need different files");
            }
            ReplicateFile.Mark mark = checkpoint == null ? null : checkpoint.restore(tally, file != null);
            progress.accept(tally.fractionDone());
            if (tally.complete() && (file == null || (mark != null && file.isFinished(mark)))) {
                return tally.rows();
            }
            try (file) {
                if (file != null) {
                    file.open(mark);
                }
                fold(tally, checkpoint, file);
                if (file != null) {
                    file.finish();
                }
            }
            return tally.rows();
        } catch (ClosedByInterruptException _) {
            throw BlockQueue.interrupted();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private void fold(StudyTally tally, @Nullable Checkpoint checkpoint, @Nullable ReplicateFile file)
            throws IOException {
        long saved = save(tally, checkpoint, file);
        try (BlockQueue blocks = new BlockQueue(design, tally.next(), threads, listener != null || file != null)) {
            while (!tally.complete()) {
                BlockQueue.Done done = blocks.take();
                tally.add(done.block());
                if (file != null) {
                    file.write(done.replicates());
                }
                if (listener != null) {
                    done.replicates().forEach(listener);
                }
                if (tally.complete()
                        || Duration.ofNanos(System.nanoTime() - saved).compareTo(interval) >= 0) {
                    saved = save(tally, checkpoint, file);
                }
                progress.accept(tally.fractionDone());
            }
        }
    }

    /** Returns the time afterwards. The replicates reach the disk before the checkpoint that counts on them. */
    private static long save(StudyTally tally, @Nullable Checkpoint checkpoint, @Nullable ReplicateFile file)
            throws IOException {
        if (checkpoint != null) {
            checkpoint.save(tally, file == null ? null : file.mark());
        }
        return System.nanoTime();
    }
}
