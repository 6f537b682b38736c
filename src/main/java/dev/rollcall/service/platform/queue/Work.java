package dev.rollcall.service.platform.queue;

import java.util.List;
import java.util.function.BooleanSupplier;

/** A kind of task. A task may be run several times, by any node, but only one run is ever stored. */
public interface Work {
    /**
     * The name under which its tasks are queued. A node leaves alone the names that it does not know, so the name must
     * change with anything that a task reads or writes, and that an earlier release would get wrong.
     */
    String name();

    /** Further names whose tasks it takes: those of earlier versions, and those that need a plug-in of this node. */
    default List<String> otherNames() {
        return List.of();
    }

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
