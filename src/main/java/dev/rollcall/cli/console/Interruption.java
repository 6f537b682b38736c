package dev.rollcall.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a command that is stopped by Ctrl-C, or by a cluster's SIGTERM, print what it has finished. */
public final class Interruption {
    /** The process ends after this even if its output is stuck, as in a pager that nobody reads. */
    private static final int PATIENCE_SECONDS = 20;

    private final CountDownLatch commandEnded = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile boolean worthWaitingFor;

    /** From here on the command has something to print. Before, as while it reads its input, the process just ends. */
    public void defer() {
        worthWaitingFor = true;
    }

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    public void commandEnded() {
        commandEnded.countDown();
    }

    /** For a shutdown hook. When it returns, Java exits with 128 plus the signal's number. */
    public void requestAndWait() {
        request();
        try {
            if (worthWaitingFor && !commandEnded.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("rollcall: stopped before all of the output was written");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
