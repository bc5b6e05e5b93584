package org.analab.dsl.session;

import java.util.Optional;
import java.util.function.IntFunction;
import org.analab.reanalysis.Division;
import org.analab.reanalysis.Plan;
import org.analab.reanalysis.Reanalysis;

/** What the command line says about a script's calls of {@code reanalyze}, and what became of them. */
public final class Batch {
    /** Ends a cluster's task once its file is written. It is no exception, so that no script catches it. */
    public static final class TaskDone extends Error {
        TaskDone() {
            super("The task is done.");
        }
    }

    private IntFunction<Optional<Division>> divisions = call -> Optional.of(Division.WHOLE);
    private int calls;
    private boolean failed;
    private boolean taskDone;

    Batch() {}

    /** For each call, counted from 0: this process's share, or none if another process has finished the call. */
    public void divide(IntFunction<Optional<Division>> byCall) {
        divisions = byCall;
    }

    /** Runs this process's share of a call; empty if it has none. */
    public Optional<Reanalysis> run(Plan plan) {
        return divisions.apply(calls++).map(division -> {
            Reanalysis result = Reanalysis.of(plan, division);
            if (division.task() != null) {
                taskDone = true;
                throw new TaskDone();
            }
            failed |= result.complaint().isPresent();
            return result;
        });
    }

    public boolean wasUsed() {
        return calls > 0;
    }

    /** Whether a time failed. The script goes on, and then ends with the status of an error. */
    public boolean hasFailed() {
        return failed;
    }

    public boolean isTaskDone() {
        return taskDone;
    }
}
