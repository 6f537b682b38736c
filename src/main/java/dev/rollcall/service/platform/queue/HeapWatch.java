package dev.rollcall.service.platform.queue;

import dev.rollcall.lab.plugin.RunawayException;
import org.springframework.stereotype.Component;

/**
 * Tells a task that needs too much memory from one that was left too little. What fills the heap while no task runs is
 * kept for good, as in a plug-in's static field. Only a restart frees it, and until then it would fail any work.
 */
@Component
class HeapWatch {
    /** Somewhat more than the service keeps for itself. */
    private static final long OWN_BYTES = 64L << 20;

    private final Isolation isolation;
    private final Leases leases;

    /** The heap is judged only after memory has run short, or a very small one would end every start. */
    private boolean ranShort;

    HeapWatch(Isolation isolation, Leases leases) {
        this.isolation = isolation;
        this.leases = leases;
    }

    /** Whether tasks have lost half of their room, even after a collection. */
    static boolean isFull() {
        Runtime runtime = Runtime.getRuntime();
        runtime.gc();
        return runtime.totalMemory() - runtime.freeMemory() > (runtime.maxMemory() + OWN_BYTES) / 2;
    }

    /** Takes note of what ended a task, and says whether that was a lack of memory. */
    synchronized boolean note(Throwable fault) {
        boolean lack = HeapExhaustion.caused(fault) || (fault instanceof RunawayException call && call.filledTheHeap());
        if (lack) {
            ranShort = true;
        } else if (HeapExhaustion.brokeAClass(fault)) {
            HeapExhaustion.exit();
        }
        return lack;
    }

    /** For the end of a task. What fills the heap may belong to other tasks, so they are first let finish. */
    void exitIfKeptFull() {
        if (isLeftFull() && isolation.enter(true, leases::isClosing)) {
            try {
                exitIfKeptFullWhileAlone();
            } finally {
                isolation.leave(true);
            }
        }
    }

    /** For a caller beside whom no task runs. */
    void exitIfKeptFullWhileAlone() {
        if (isLeftFull()) {
            HeapExhaustion.exit();
        }
    }

    private synchronized boolean isLeftFull() {
        ranShort = ranShort && isFull();
        return ranShort;
    }
}
