package dev.rollcall.service.platform.queue;

import java.nio.charset.StandardCharsets;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Ends the process where running out of memory has left it unable to work, so that it can be restarted. The error
 * strikes whichever thread asks next, and nothing replaces some of them, such as the one that takes HTTP requests.
 */
final class HeapExhaustion {
    /** As the JVM's own {@code -XX:+ExitOnOutOfMemoryError}. */
    private static final int EXIT_STATUS = 3;

    /** Lets the task that filled the heap store its failure, or the next start would run it again. */
    private static final long GRACE_MILLISECONDS = 3000;

    private static final Logger LOG = LoggerFactory.getLogger(HeapExhaustion.class);
    private static final String MESSAGE =
            "Rollcall ran out of memory and cannot go on. Start it again: no accepted work is lost.";
    private static final byte[] LINE = (MESSAGE + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);

    private HeapExhaustion() {}

    static void exitWhenItKillsAThread() {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            if (caused(fault)) {
                exit();
            }
            LOG.error("The thread {} died", thread.getName(), fault);
        });
    }

    /** Libraries wrap the error, as H2 does. The bare one is known without asking for memory. */
    static boolean caused(Throwable fault) {
        return fault instanceof OutOfMemoryError || ExceptionUtils.indexOfType(fault, OutOfMemoryError.class) >= 0;
    }

    /**
     * A class whose initializer ran out of memory can never be used again. At each later use, Java names the first error
     * only in the message of a cause.
     */
    static boolean brokeAClass(Throwable fault) {
        return ExceptionUtils.stream(fault)
                .anyMatch(cause -> cause instanceof ExceptionInInitializerError
                        && String.valueOf(cause.getMessage()).contains(OutOfMemoryError.class.getName()));
    }

    /** It halts, since a clean stop needs memory, and would hide from the next start which task was running. */
    static synchronized void exit() {
        try {
            Thread.sleep(GRACE_MILLISECONDS);
            LOG.error(MESSAGE);
        } catch (InterruptedException | OutOfMemoryError cannotLog) {
            System.err.write(LINE, 0, LINE.length);
        } finally {
            Runtime.getRuntime().halt(EXIT_STATUS);
        }
    }
}
