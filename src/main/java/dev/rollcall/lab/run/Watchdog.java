package dev.rollcall.lab.run;

import dev.rollcall.lab.plugin.Plugins;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Ends a computation in which a plug-in's code never returns, such as a rule that loops.
 *
 * <p>The engine and the searches ask whether to stop between their calls of a plug-in, so each question is a sign of
 * life, and a computation may take any time. It hangs only while it asks nothing and every look at its stack finds it
 * inside a plug-in. Looks are counted in place of seconds, so that a process that was frozen blames no one.
 */
public final class Watchdog<T> {
    /** How long one call of a plug-in's code may take. */
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final Duration PATIENCE_ONCE_STOPPED = Duration.ofSeconds(1);
    private static final long LOOK_MILLISECONDS = 250;
    private static final String PLUGIN_LOADER = "plug-in";

    /** The threads that were given up and did not end at once, each with the time of that. */
    private static final Map<Thread, Long> SURVIVORS = new ConcurrentHashMap<>();

    private final BooleanSupplier stopped;
    private final FutureTask<T> outcome;
    private final Thread thread;
    private volatile boolean alive;
    private volatile boolean givenUp;

    private Watchdog(BooleanSupplier stopped, Function<BooleanSupplier, T> computation) {
        this.stopped = stopped;
        this.outcome = new FutureTask<>(() -> computation.apply(this::shouldStop));
        this.thread = new Thread(outcome, Thread.currentThread().getName() + "-watched");
        thread.setDaemon(true);
    }

    /**
     * Gives what the computation gives, or throws what it throws. Where plug-ins are loaded it has a thread of its own.
     *
     * @param computation gets what to ask in place of {@code stopped}
     * @throws RunawayException if it hangs for {@link #PATIENCE}
     * @throws CancellationException if it hangs for a second and is stopped
     */
    public static <T> T watch(BooleanSupplier stopped, Function<BooleanSupplier, T> computation) {
        return watch(PATIENCE, stopped, computation);
    }

    /** The same with less patience, for a caller that will try again elsewhere. */
    public static <T> T watch(Duration patience, BooleanSupplier stopped, Function<BooleanSupplier, T> computation) {
        return Plugins.all().isEmpty()
                ? computation.apply(stopped)
                : new Watchdog<>(stopped, computation).run(patience);
    }

    /** Whether a loop is still running that could not be ended. Only a restart frees its processor. */
    public static boolean hasSurvivor() {
        SURVIVORS.keySet().removeIf(survivor -> !survivor.isAlive());
        return SURVIVORS.values().stream().anyMatch(since -> System.nanoTime() - since > PATIENCE.toNanos());
    }

    private boolean shouldStop() {
        if (givenUp) {
            throw new GivenUp();
        }
        if (!alive) {
            alive = true;
        }
        return stopped.getAsBoolean();
    }

    private T run(Duration patience) {
        thread.start();
        try {
            awaitEnd(patience);
            return outcome.get();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException thrown
                    ? thrown
                    : new IllegalStateException(failed.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            if (thread.isAlive()) {
                giveUp();
            }
        }
    }

    private void awaitEnd(Duration patience) throws InterruptedException {
        long hung = 0;
        for (thread.join(LOOK_MILLISECONDS); thread.isAlive(); thread.join(LOOK_MILLISECONDS)) {
            List<StackTraceElement> stack = alive ? List.of() : List.of(thread.getStackTrace());
            List<StackTraceElement> frames = inPlugin(stack);
            alive = false;
            if (frames.isEmpty()) {
                hung = 0;
                continue;
            }
            hung += LOOK_MILLISECONDS;
            // A class whose initializer is cut short can never be used again, so that gets the full time.
            boolean initializing =
                    stack.stream().anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
            if (hung >= (initializing ? PATIENCE : patience).toMillis()) {
                throw new RunawayException(Duration.ofMillis(hung), frames);
            }
            if (!initializing && hung >= PATIENCE_ONCE_STOPPED.toMillis() && stopped.getAsBoolean()) {
                throw new CancellationException("stopped inside a plug-in");
            }
        }
    }

    /**
     * A thread is only ever stopped inside a plug-in, where it holds nothing that other work needs. From Java 20 on it
     * cannot be stopped at all. Either way it ends as soon as it asks whether to go on.
     */
    @SuppressWarnings({"deprecation", "removal"})
    private void giveUp() {
        givenUp = true;
        try {
            if (!inPlugin(List.of(thread.getStackTrace())).isEmpty()) {
                thread.stop();
            }
            thread.join(LOOK_MILLISECONDS);
        } catch (UnsupportedOperationException | NoSuchMethodError newerJava) {
            thread.interrupt();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (thread.isAlive()) {
            SURVIVORS.put(thread, System.nanoTime());
        }
    }

    private static List<StackTraceElement> inPlugin(List<StackTraceElement> stack) {
        return stack.stream()
                .filter(frame -> PLUGIN_LOADER.equals(frame.getClassLoaderName())
                        && !frame.getClassName().contains("$$Lambda"))
                .toList();
    }

    /** Unwinds a computation that nobody waits for any more. It is an error so that nothing on the way handles it. */
    private static final class GivenUp extends Error {
        private static final long serialVersionUID = 1;
    }
}
