package dev.rollcall.service.platform.queue;

/**
 * One step of an experiment or a check, waiting in the queue.
 *
 * @param work the {@link Work#name} of what runs it
 * @param ownerId the experiment or check
 * @param data what the work needs to know about this step
 * @param lane the queue that it waits in
 * @param urgent whether it goes ahead of the tasks that are not; otherwise the oldest goes first
 */
public record QueuedTask(String work, String ownerId, String data, Lane lane, boolean urgent) {}
