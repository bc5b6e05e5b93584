package org.analab.reanalysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Shared;

/**
 * Runs jobs on several threads, and gives their results in the jobs' order. Only a few are ahead at once, so memory
 * does not grow with their number. The jobs themselves are made on the thread that asks for the results.
 */
final class SideBySide<T> implements Iterator<T>, AutoCloseable {
    private final Iterator<Supplier<T>> jobs;
    private final int lanes;
    private final int threadsOfEach;
    private final Shared shared;
    private final ExecutorService pool;
    private final Deque<Future<T>> ahead = new ArrayDeque<>();
    private final Monitor outer = Monitor.current();
    private volatile boolean closed;

    /** The cores that the lanes leave over go to the loops within each job. */
    <A> SideBySide(List<A> items, Function<A, Supplier<T>> job, int mostLanes, Shared shared) {
        jobs = items.stream().map(job).iterator();
        lanes = Math.max(1, Math.min(Math.min(mostLanes, items.size()), Parallel.threads()));
        threadsOfEach = Math.max(1, Parallel.threads() / lanes);
        this.shared = shared;
        pool = Executors.newFixedThreadPool(lanes, task -> {
            Thread thread = new Thread(task, "analab-lane");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public boolean hasNext() {
        return !ahead.isEmpty() || jobs.hasNext();
    }

    @Override
    public T next() {
        Monitor lane = new Monitor() {
            @Override
            public boolean cancelled() {
                return closed || outer.cancelled();
            }
        };
        while (ahead.size() <= 2 * lanes && jobs.hasNext()) {
            Supplier<T> job = jobs.next();
            ahead.add(pool.submit(
                    () -> lane.watch(() -> Parallel.withThreads(threadsOfEach, () -> shared.among(job)))));
        }
        try {
            return ahead.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted.");
        } catch (ExecutionException e) {
            Parallel.<RuntimeException>rethrow(Objects.requireNonNull(e.getCause()));
            throw new IllegalStateException(e);
        }
    }

    /** Stops the jobs that are under way, and waits for them unless this thread is itself interrupted. */
    @Override
    public void close() {
        closed = true;
        ahead.clear();
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
