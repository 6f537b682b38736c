package dev.rollcall.lab.check;

import java.time.Duration;
import java.util.function.IntConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes a check's progress on to the archive a few times a second. A quick check stores none. */
public final class CheckProgress implements IntConsumer {
    private static final Logger LOG = LoggerFactory.getLogger(CheckProgress.class);
    private static final Duration FIRST_AFTER = Duration.ofMillis(500);
    private static final Duration THEN_EVERY = Duration.ofMillis(250);

    private final IntConsumer store;
    private long dueNanoseconds = System.nanoTime() + FIRST_AFTER.toNanos();

    public CheckProgress(IntConsumer store) {
        this.store = store;
    }

    @Override
    public synchronized void accept(int thousandths) {
        if (System.nanoTime() - dueNanoseconds < 0) {
            return;
        }
        try {
            store.accept(thousandths);
        } catch (RuntimeException refused) {
            LOG.debug("Could not store the progress of a check, which goes on", refused);
        }
        dueNanoseconds = System.nanoTime() + THEN_EVERY.toNanos();
    }
}
