package dev.rollcall.service.platform.queue;

/** Refuses new work for which the queue has no room. Its message is for the user. */
public final class QueueFullException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    QueueFullException(long length, int wanted, int limit) {
        super("The queue holds " + length + " tasks and has no room for " + wanted + " more: rollcall.queue-limit is "
                + limit + ". Wait, or cancel some work.");
    }
}
