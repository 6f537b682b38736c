package dev.rollcall.service.platform.queue;

import java.util.List;
import java.util.function.BooleanSupplier;

/** A kind of task. A task may be run several times, by any node, but only one run is ever stored. */
public interface Work {
    /**
     * The names whose tasks this node takes. It leaves the others alone, so a name ends in the plug-ins that a task needs.
     * It also has the version of the task's data, and a migration moves queued tasks on to a new one.
     */
    List<String> names();

    /**
     * Computes, outside any transaction, and under a {@link dev.rollcall.lab.plugin.Watchdog}.
     *
     * @param stopped turns true on cancel, delete, shutdown, or when another node has taken the task; then return early
     *     or throw {@link java.util.concurrent.CancellationException}
     * @return what to store, which is run in one transaction with the removal of the task
     */
    Runnable run(QueuedTask task, BooleanSupplier stopped);

    /** Records that a run threw, in one transaction with the removal of the task. */
    void fail(String ownerId, String reason);

    /**
     * Comes before {@link #fail}, in the same transaction. A task that does several jobs queues one task for each
     * instead, so that only the job at fault fails.
     *
     * @return whether it did, and so nothing fails
     */
    default boolean splitAfterFault(QueuedTask task) {
        return false;
    }

    /** How many jobs wait without a task of their own. They count toward the queue's limit as tasks do. */
    default long sharedJobs() {
        return 0;
    }
}
