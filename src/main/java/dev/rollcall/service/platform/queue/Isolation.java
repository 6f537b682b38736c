package dev.rollcall.service.platform.queue;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets this node's tasks run side by side, or one alone. While one waits to run alone, no other starts. */
final class Isolation {
    private static final int POLL_MILLISECONDS = 100;

    private int running;
    private int waitingToBeAlone;
    private boolean oneIsAlone;

    /**
     * Waits until the task may run. The caller must {@link #leave} afterwards.
     *
     * @throws CancellationException if it is stopped first
     */
    synchronized void enter(boolean alone, BooleanSupplier stopped) {
        int waiting = alone ? 1 : 0;
        waitingToBeAlone += waiting;
        try {
            while (alone ? running > 0 : oneIsAlone || waitingToBeAlone > 0) {
                if (stopped.getAsBoolean()) {
                    throw new CancellationException("stopped before it could start");
                }
                wait(POLL_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted before it could start");
        } finally {
            waitingToBeAlone -= waiting;
        }
        running++;
        oneIsAlone = alone;
    }

    synchronized void leave() {
        running--;
        oneIsAlone = false;
        notifyAll();
    }
}
