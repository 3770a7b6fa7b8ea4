package io.fluct.stats.internal.study;

import io.fluct.stats.Replicate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Computes the blocks of a study on several threads, a bounded number ahead, and gives them out in order. */
final class BlockQueue implements AutoCloseable {
    /** Enough to keep the others busy while one thread is held up, or while a checkpoint is written. */
    private static final int AHEAD_PER_THREAD = 32;

    record Done(StudyBlock block, List<Replicate> replicates) {}

    private final Design design;
    private final int threads;
    private final boolean keepsReplicates;
    private final long end;
    private final ExecutorService pool;
    private final Queue<StudyWorker> idle = new ConcurrentLinkedQueue<>();
    private final Queue<Future<Done>> pending = new ArrayDeque<>();
    private long next;

    BlockQueue(Design design, long first, int threads, boolean keepsReplicates) {
        this.design = design;
        this.threads = threads;
        this.keepsReplicates = keepsReplicates;
        next = first;
        end = design.blocks();
        pool = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().name("fluct-study-", 1).daemon().factory());
    }

    /** Waits for the next block. What an estimator or a process threw is thrown here. */
    Done take() {
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (threads == 1) {
                return compute(next++);
            }
            while (next < end && pending.size() < AHEAD_PER_THREAD * threads) {
                long block = next++;
                pending.add(pool.submit(() -> compute(block)));
            }
            return pending.remove().get();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    static CancellationException interrupted() {
        return new CancellationException("the study was interrupted");
    }

    private Done compute(long block) {
        StudyWorker worker = Objects.requireNonNullElseGet(idle.poll(), () -> new StudyWorker(design));
        List<Replicate> replicates = new ArrayList<>();
        Done done = new Done(worker.compute(block, keepsReplicates ? replicates::add : null), replicates);
        idle.add(worker);
        return done;
    }

    @Override
    public void close() {
        pool.shutdownNow();
        pool.close();
    }
}
