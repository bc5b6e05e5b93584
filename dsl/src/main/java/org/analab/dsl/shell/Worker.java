package org.analab.dsl.shell;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.analab.dsl.session.Session;

/** Runs each input on a thread of its own, so that the shell gets back control whatever the input does. */
final class Worker {
    private static final long POLL_MILLIS = 50;
    private static final int POLLS_BEFORE_FORCE = 10;

    private final Session session;
    private volatile boolean interrupted;

    Worker(Session session) {
        this.session = session;
    }

    /** Any thread may call this. */
    void interrupt() {
        interrupted = true;
    }

    /** Waits for the work, and throws what it threw as the cause. */
    void run(Runnable work) throws ExecutionException {
        interrupted = false;
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        Thread thread = new Thread(task, "analab-input");
        thread.setDaemon(true);
        thread.start();
        try {
            await(task, thread);
        } catch (ExecutionException e) {
            throw interrupted ? new ExecutionException(new CancellationException()) : e;
        }
    }

    private void await(FutureTask<Boolean> task, Thread thread) throws ExecutionException {
        int polls = 0;
        while (!finishes(task)) {
            if (interrupted) {
                session.cancel();
                thread.interrupt();
                if (++polls > POLLS_BEFORE_FORCE && !initialisesClass(thread)) {
                    stop(thread);
                    finishes(task);
                    throw new ExecutionException(new CancellationException());
                }
            }
        }
    }

    private boolean finishes(FutureTask<Boolean> task) throws ExecutionException {
        try {
            return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            interrupt();
            return false;
        }
    }

    /** A class whose initializer is stopped can never be used again. */
    private static boolean initialisesClass(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
    }

    /** For library code that never looks up, such as a factorization. Experiments and results cannot be harmed. */
    private static void stop(Thread thread) {
        try {
            Thread.class.getMethod("stop").invoke(thread);
        } catch (ReflectiveOperationException e) {
            // Java 20 and later cannot stop a thread: it is left to finish unheeded.
            thread.interrupt();
        }
    }
}
