package io.fluct.internal.lanes;

import com.sun.management.ThreadMXBean;
import io.fluct.Kernel;
import java.lang.invoke.MethodHandle;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Gets vector twins compiled before any caller runs them. Until C2 has compiled one, it allocates an object for each
 * operation, and takes a hundred times as long as the plain loop. So a daemon thread runs the twins of the loops in use on
 * made-up arguments, and lets callers have each once it has stopped allocating. One that never does stays unused.
 *
 * <p>Callers count their work without locks. A lost count only delays the start, and a twin that is seen late costs one
 * more plain call.
 */
public final class Trainer implements Runnable {
    static final Trainer SHARED = new Trainer();

    /** Rows of plain work, a quarter of a second's, after which a second of compiling is likely to be repaid. */
    private static final long WORTHWHILE_ROWS = 1 << 24;

    /** A call costs as much as so many rows. */
    private static final int ROWS_IN_CALL = 16;

    /** A twin is done after so many calls without allocation: enough for each branch to have been taken. */
    private static final int CLEAN_CALLS = 1024;

    /** After so many rounds of many calls, even a busy HotSpot has queued a twin for C2. Then a few keep it there. */
    private static final int EAGER_ROUNDS = 256;

    private static final int MANY_CALLS = 64;
    private static final int FEW_CALLS = 8;
    private static final long PAUSE_NANOS = 4_000_000;
    private static final int MOST_ROUNDS = 4000;

    private final boolean usesThread = !"off".equals(System.getProperty("fluct.warmup"));
    private final @Nullable MethodHandle[] compiled = new MethodHandle[Loops.NAMES.size()];
    private final boolean[] used = new boolean[compiled.length];
    private final boolean[] tried = new boolean[compiled.length];
    private final ReentrantLock training = new ReentrantLock();

    /** Made in advance, so that starting it allocates nothing on a caller's thread. Null while it runs. */
    private volatile @Nullable Thread idle = usesThread ? daemon(this) : null;

    private long work;

    private Trainer() {}

    /** Trains every loop that has run so far, unless the caller is interrupted. False if none was left. */
    public static boolean trainUsed() {
        // The JVM does not count what a virtual thread allocates, so that needs a helper.
        boolean virtual = Thread.currentThread().isVirtual();
        if (SHARED.nextUntrained(0) < 0 || (virtual && !SHARED.usesThread)) {
            return false;
        }
        if (!virtual) {
            SHARED.train();
            return true;
        }
        try {
            Thread helper = daemon(SHARED::train);
            helper.start();
            helper.join();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    /** The same for all loops, if these are ones that wait for training. */
    public static void trainAll(Loops loops) {
        MadeUpArguments arguments = new MadeUpArguments(1);
        for (int loop = 0; loop < Loops.NAMES.size(); loop++) {
            loops.run(loop, arguments);
        }
        trainUsed();
    }

    /** The twin if it is compiled. If not, this counts the plain work towards it. */
    @Nullable
    MethodHandle compiledTwin(int loop, int rows) {
        MethodHandle twin = compiled[loop];
        if (twin == null && !tried[loop]) {
            count(loop, rows);
        }
        return twin;
    }

    private void count(int loop, int rows) {
        // Written once, so that threads do not fight over the cache line.
        if (!used[loop]) {
            used[loop] = true;
        }
        if (idle != null && (work += rows + ROWS_IN_CALL) >= WORTHWHILE_ROWS) {
            start();
        }
    }

    private synchronized void start() {
        Thread thread = idle;
        idle = null;
        try {
            if (thread != null) {
                thread.start();
            }
        } catch (OutOfMemoryError _) {
            // The system has no more threads. Plain code goes on giving the same results.
        }
    }

    /** The daemon's work. */
    @Override
    public void run() {
        try {
            train();
            work = 0;
            idle = daemon(this);
        } catch (OutOfMemoryError _) {
            // The caller needs the heap more, and plain code serves it.
        }
    }

    /** It keeps nothing of the thread that happens to make it. */
    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(null, task, "fluct-warm-up", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
    }

    private void train() {
        training.lock();
        try {
            Rounds rounds = null;
            for (int loop = nextUntrained(0); loop >= 0 && !interrupted(); loop = nextUntrained(0)) {
                rounds = rounds == null ? new Rounds() : rounds;
                for (; loop >= 0; loop = nextUntrained(loop + 1)) {
                    rounds.play(loop);
                }
                rounds.pause();
            }
        } finally {
            training.unlock();
        }
    }

    private static boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }

    private int nextUntrained(int from) {
        for (int loop = from; loop < used.length; loop++) {
            if (used[loop] && !tried[loop]) {
                return loop;
            }
        }
        return -1;
    }

    /** The loops take turns, since HotSpot drops a method from its queue if it has not run lately. */
    private final class Rounds {
        private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        private final Loops twins = Lanes.loops(Kernel.SIMD);
        private final MadeUpArguments arguments = new MadeUpArguments(1);
        private final int[] played = new int[compiled.length];
        private boolean waiting = true;

        void play(int loop) {
            boolean done = allocatesNothing(loop, played[loop] > EAGER_ROUNDS ? FEW_CALLS : MANY_CALLS);
            for (int calls = 0; done && calls < CLEAN_CALLS; calls += FEW_CALLS) {
                done = allocatesNothing(loop, FEW_CALLS);
            }
            compiled[loop] = done ? Vectors.twin(loop) : null;
            tried[loop] = done || ++played[loop] == MOST_ROUNDS || threads.getCurrentThreadAllocatedBytes() < 0;
            waiting &= played[loop] > EAGER_ROUNDS;
        }

        private boolean allocatesNothing(int loop, int calls) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < calls; call++) {
                twins.run(loop, arguments);
            }
            return before >= 0 && threads.getCurrentThreadAllocatedBytes() == before;
        }

        void pause() {
            if (waiting) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            waiting = true;
        }
    }
}
