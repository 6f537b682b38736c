package dev.rollcall.service.platform.queue;

import java.util.function.BooleanSupplier;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Lets this node's tasks run side by side, or one alone. While one runs alone or waits to, the node takes no other. */
@Component
class Isolation {
    private static final int POLL_MILLISECONDS = 100;

    private final ApplicationEventPublisher events;
    private int running;
    private boolean reserved;

    /** Says that the node is now kept for one task, or no longer is. */
    record Reserved(boolean now) {}

    Isolation(ApplicationEventPublisher events) {
        this.events = events;
    }

    /**
     * Says whether the task may run, and then the caller must {@link #leave} afterwards. One that is to run alone first
     * waits for the others to end, unless it is stopped.
     */
    synchronized boolean enter(boolean alone, BooleanSupplier stopped) {
        if (reserved) {
            return false;
        }
        if (alone) {
            reserve(true);
            if (!awaitIdle(stopped)) {
                reserve(false);
                return false;
            }
        }
        running++;
        return true;
    }

    synchronized void leave(boolean alone) {
        running--;
        if (alone) {
            reserve(false);
        }
        notifyAll();
    }

    private synchronized boolean awaitIdle(BooleanSupplier stopped) {
        try {
            while (running > 0 && !stopped.getAsBoolean()) {
                wait(POLL_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return running == 0;
    }

    private void reserve(boolean now) {
        reserved = now;
        events.publishEvent(new Reserved(now));
    }
}
