package org.analab.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs loops on every core. The blocks depend on the loop alone, never on the number of threads, so results are the
 * same on any machine. A loop inside another runs on its own thread.
 */
public final class Parallel {
    private static final int CORES =
            Integer.getInteger("analab.threads", Runtime.getRuntime().availableProcessors());
    private static final ThreadLocal<Integer> THREADS = ThreadLocal.withInitial(() -> CORES);
    private static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "analab-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** The body of a loop over {@code from <= i < to}. */
    public interface Block {
        void run(int from, int to);
    }

    private Parallel() {}

    /** Covers {@code 0..count} with blocks of the given size, checking for cancellation before each. */
    public static void blocks(int count, int size, Block body) {
        int blocks = (int) (((long) count + size - 1) / size);
        int helpers = Math.min(THREADS.get(), blocks) - 1;
        if (helpers <= 0) {
            for (int b = 0; b < blocks; b++) {
                run(b, count, size, body);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Monitor monitor = Monitor.current();
        Supplier<Boolean> drain = () -> {
            try {
                for (int b = next.getAndIncrement(); b < blocks && failure.get() == null; b = next.getAndIncrement()) {
                    run(b, count, size, body);
                }
            } catch (Throwable thrown) {
                failure.compareAndSet(null, thrown);
            }
            return true;
        };
        Semaphore finished = new Semaphore(0);
        for (int t = 0; t < helpers; t++) {
            POOL.execute(() -> {
                try {
                    monitor.watch(() -> withThreads(1, drain));
                } finally {
                    finished.release();
                }
            });
        }
        withThreads(1, drain);
        finished.acquireUninterruptibly(helpers);
        Throwable thrown = failure.get();
        if (thrown != null) {
            Parallel.<RuntimeException>rethrow(thrown);
        }
    }

    /** Applies the function to every item, keeping their order. */
    public static <A, B> List<B> map(List<A> items, Function<A, B> function) {
        List<B> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        blocks(items.size(), 1, (from, to) -> results.set(from, function.apply(items.get(from))));
        return results;
    }

    /** How many threads a loop may use here. */
    public static int threads() {
        return THREADS.get();
    }

    /** Runs the work with its loops on this many threads. */
    public static <T> T withThreads(int threads, Supplier<T> work) {
        Integer outer = THREADS.get();
        THREADS.set(threads);
        try {
            return work.get();
        } finally {
            THREADS.set(outer);
        }
    }

    private static void run(int block, int count, int size, Block body) {
        Monitor.checkCancelled();
        int from = block * size;
        body.run(from, (int) Math.min(count, (long) from + size));
    }

    // Users' closures may throw checked exceptions, which must arrive unchanged.
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
