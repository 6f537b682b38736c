package dev.rollcall.support;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Closes what the tests share when the JVM exits, the last opened first. */
final class Cleanup {
    private static final Deque<AutoCloseable> OPEN = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::closeAll));
    }

    private Cleanup() {}

    static void atExit(AutoCloseable resource) {
        OPEN.push(resource);
    }

    private static void closeAll() {
        for (AutoCloseable resource : OPEN) {
            try {
                resource.close();
            } catch (Exception e) {
                System.err.println("Could not clean up: " + e);
            }
        }
    }
}
