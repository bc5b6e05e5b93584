package org.analab.reanalysis;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.cycling.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Which of the output files this process sees to.
 *
 * @param part it takes every {@code parts}-th file from this one, counting from 1
 * @param task the one file that a cluster gave it; null otherwise
 * @param cluster what writes the files for it; null if it writes them itself
 */
public record Division(
        int part, int parts, @Nullable Task task, @Nullable Cluster cluster) {
    public static final Division WHOLE = new Division(1, 1, null, null);

    /** An output file, with its first and its last time. */
    public record Task(Path file, Instant first, Instant last) {}

    /** Other processes, which run the same script on the same files. */
    public interface Cluster {
        /** Returns when every task is done. Meanwhile it calls {@code waiting}, which may throw to stop it. */
        void run(List<Task> tasks, Runnable waiting);
    }

    /** A task need not know of the other times. */
    Schedule narrowed(Schedule schedule) {
        return task == null ? schedule : new Schedule(schedule.every(), task.first, task.last, schedule.window());
    }

    List<OutputFile> own(List<OutputFile> all) {
        return IntStream.range(0, all.size())
                .filter(k -> k % parts == part - 1)
                .mapToObj(all::get)
                .filter(output -> task == null || output.path().equals(task.file))
                .toList();
    }

    boolean isWhole() {
        return parts == 1 && task == null;
    }
}
