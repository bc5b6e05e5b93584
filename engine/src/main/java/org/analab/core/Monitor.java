package org.analab.core;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * The engine's only voice: it never prints. Work started inside {@link #watch} reports here, from any thread, and
 * stops with a {@link CancellationException} once {@link #cancelled} is true or its thread is interrupted.
 */
public interface Monitor {
    /** Ignores everything; in force outside {@link #watch}. */
    Monitor SILENT = new Monitor() {};

    /** The task has come {@code done} steps of {@code total} (0 if unknown); the residual is NaN if it has none. */
    default void progress(String task, long done, long total, double residual) {}

    /** Something that the user should know, though the work goes on. */
    default void warn(String message) {}

    default boolean cancelled() {
        return false;
    }

    /** Runs the work with this monitor in force. */
    default <T> T watch(Supplier<T> work) {
        Monitor outer = current();
        CurrentMonitor.OF_THREAD.set(this);
        try {
            return work.get();
        } finally {
            CurrentMonitor.OF_THREAD.set(outer);
        }
    }

    @Internal
    static Monitor current() {
        return CurrentMonitor.OF_THREAD.get();
    }

    /** Runs work whose warnings would only confuse. Its progress is shown, and it can be cancelled. */
    @Internal
    static <T> T quietly(Supplier<T> work) {
        Monitor outer = current();
        return new Monitor() {
            @Override
            public void progress(String task, long done, long total, double residual) {
                outer.progress(task, done, total, residual);
            }

            @Override
            public boolean cancelled() {
                return outer.cancelled();
            }
        }.watch(work);
    }

    /** Reports progress to the monitor in force, and stops if it has been cancelled. */
    @Internal
    static void step(String task, long done, long total, double residual) {
        checkCancelled();
        current().progress(task, done, total, residual);
    }

    @Internal
    static void checkCancelled() {
        if (current().cancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted.");
        }
    }
}
