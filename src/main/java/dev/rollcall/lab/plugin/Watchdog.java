package dev.rollcall.lab.plugin;

import com.sun.management.ThreadMXBean;
import dev.rollcall.core.program.Frames;
import dev.rollcall.core.program.Guard;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Ends a computation in which a plug-in's code never returns, such as a rule that loops or that collects without end.
 *
 * <p>The computation runs on a thread of its own, and the caller looks at that thread ten times a second. It is
 * <i>deaf</i> while each look finds it inside a plug-in and it has not asked whether to stop. It <i>hangs</i> while it
 * has begun no new call of a protocol's function either. Only hanging is a fault, so a computation may take any time.
 * Looks are counted in place of seconds, so that a process that was frozen blames no one.
 */
public final class Watchdog<T> {
    /** How long one call of a plug-in's code may take. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final long DEAF_MILLISECONDS = 1000;
    private static final long LOOK_MILLISECONDS = 100;
    private static final double NEARLY_FULL = 0.7;
    private static final double LARGE_SHARE = 0.125;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The threads that were given up and did not end at once, each with the time of that. */
    private static final Map<Thread, Long> SURVIVORS = new ConcurrentHashMap<>();

    private final BooleanSupplier stopped;
    private final FutureTask<T> outcome;
    private final Watched thread;
    private volatile boolean asked;

    private Watchdog(BooleanSupplier stopped, Function<BooleanSupplier, T> computation) {
        this.stopped = stopped;
        this.outcome = new FutureTask<>(() -> computation.apply(this::shouldStop));
        this.thread = new Watched(outcome);
    }

    /**
     * Gives what the computation gives, or throws what it throws. Where no plug-in is loaded it is simply called.
     *
     * @param computation gets what to ask in place of {@code stopped}
     * @throws RunawayException if it hangs for 20 seconds, or hangs and fills the heap
     * @throws CancellationException if it is stopped, and deaf for a second
     */
    public static <T> T watch(BooleanSupplier stopped, Function<BooleanSupplier, T> computation) {
        return watch(PATIENCE, stopped, computation);
    }

    /** As {@link #watch}, for a caller that cannot wait: empty as soon as the computation is deaf for a second. */
    public static <T> Optional<T> watchBriefly(BooleanSupplier stopped, Function<BooleanSupplier, T> computation) {
        return Plugins.all().isEmpty()
                ? Optional.of(computation.apply(stopped))
                : new Watchdog<>(stopped, computation).run(PATIENCE, () -> true, Optional::of, Optional::empty);
    }

    /**
     * As {@link #watch}, for a few calls of one class's code. They are simply made if the class is no plug-in's, or if this
     * thread is watched already.
     */
    public static <T> @Nullable T watchCallsOf(Class<?> type, Supplier<@Nullable T> calls) {
        if (!(type.getClassLoader() instanceof PluginLoader) || Thread.currentThread() instanceof Watched) {
            return calls.get();
        }
        return watch(() -> false, unasked -> Optional.ofNullable(calls.get())).orElse(null);
    }

    /** As {@link #watch}, for the code of a plug-in that is not loaded yet. */
    static <T> T watchLoading(Supplier<T> loading) {
        return new Watchdog<>(() -> false, unasked -> loading.get()).run(PATIENCE);
    }

    static <T> T watch(Duration patience, BooleanSupplier stopped, Function<BooleanSupplier, T> computation) {
        return Plugins.all().isEmpty()
                ? computation.apply(stopped)
                : new Watchdog<>(stopped, computation).run(patience);
    }

    /** Called by a plug-in's classes, at their {@link Checkpoints}. */
    public static void checkpoint() {
        if (Thread.currentThread() instanceof Watched watched) {
            watched.unwindIfGivenUp();
        }
    }

    /** Whether a call is still running that was given up, in code that has no checkpoints, such as the JDK's. */
    public static boolean hasSurvivor() {
        SURVIVORS.keySet().removeIf(survivor -> !survivor.isAlive());
        return SURVIVORS.values().stream().anyMatch(since -> System.nanoTime() - since > PATIENCE.toNanos());
    }

    private boolean shouldStop() {
        thread.unwindIfGivenUp();
        if (!asked) {
            asked = true;
        }
        return stopped.getAsBoolean();
    }

    private T run(Duration patience) {
        return run(patience, stopped, value -> value, () -> {
            throw new CancellationException("stopped inside a plug-in");
        });
    }

    private <R> R run(Duration patience, BooleanSupplier leaveIfDeaf, Function<T, R> ended, Supplier<R> left) {
        thread.start();
        try {
            return awaitEnd(patience, leaveIfDeaf) ? ended.apply(outcome.get()) : left.get();
        } catch (ExecutionException failed) {
            return ExceptionUtils.rethrow(Objects.requireNonNull(failed.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            if (thread.isAlive()) {
                giveUp();
            }
        }
    }

    /** Says whether it has ended, or else is to be left. */
    private boolean awaitEnd(Duration patience, BooleanSupplier leaveIfDeaf) throws InterruptedException {
        long deaf = 0;
        long hung = 0;
        long allocatedBefore = 0;
        for (thread.join(LOOK_MILLISECONDS); thread.isAlive(); thread.join(LOOK_MILLISECONDS)) {
            List<StackTraceElement> stack = asked ? List.of() : List.of(thread.getStackTrace());
            boolean inPlugin = stack.stream().anyMatch(Frames::isOfPlugin);
            deaf = inPlugin ? deaf + LOOK_MILLISECONDS : 0;
            hung = inPlugin && !thread.called ? hung + LOOK_MILLISECONDS : 0;
            asked = false;
            thread.called = false;
            long allocated = THREADS.getThreadAllocatedBytes(thread.getId());
            if (hung == 0) {
                allocatedBefore = allocated;
            } else if (hung >= patience.toMillis()) {
                throw RunawayException.endless(patience, stack);
            } else if (fillsTheHeap(allocated - allocatedBefore)) {
                throw RunawayException.fillingTheHeap(stack);
            }
            if (deaf >= DEAF_MILLISECONDS && !thread.initializesAClass() && leaveIfDeaf.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** It is best ended before the heap is full, since running out of memory strikes other threads too. */
    private static boolean fillsTheHeap(long allocatedInThisCall) {
        Runtime runtime = Runtime.getRuntime();
        if (allocatedInThisCall < LARGE_SHARE * runtime.maxMemory() || !isNearlyFull(runtime)) {
            return false;
        }
        runtime.gc();
        return isNearlyFull(runtime);
    }

    private static boolean isNearlyFull(Runtime runtime) {
        return runtime.totalMemory() - runtime.freeMemory() > NEARLY_FULL * runtime.maxMemory();
    }

    /**
     * The thread ends at its next checkpoint, question or call. If it sleeps or waits it is woken, but only inside a
     * plug-in, since an interrupt would close a file of the archive's.
     */
    private void giveUp() {
        thread.hangsInAnInitializer = thread.initializesAClass();
        thread.givenUp = true;
        try {
            thread.join(LOOK_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (Stream.of(thread.getStackTrace()).anyMatch(Frames::isOfPlugin)) {
            thread.interrupt();
        }
        if (thread.isAlive()) {
            SURVIVORS.put(thread, System.nanoTime());
        }
    }

    private static final class Watched extends Thread implements Guard.Listener {
        volatile boolean called;
        volatile boolean givenUp;
        volatile boolean hangsInAnInitializer;

        Watched(Runnable computation) {
            super(computation, Thread.currentThread().getName() + "-watched");
            setDaemon(true);
        }

        @Override
        public void beforeCall() {
            unwindIfGivenUp();
            if (!called) {
                called = true;
            }
        }

        void unwindIfGivenUp() {
            if (givenUp && (hangsInAnInitializer || !initializesAClass())) {
                throw new GivenUp();
            }
        }

        /** A class whose initializer is cut short can never be used again, so only one that hangs is. */
        boolean initializesAClass() {
            return Stream.of(getStackTrace())
                    .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
        }
    }

    /** Unwinds a computation that nobody waits for any more. It is an error so that nothing on the way handles it. */
    private static final class GivenUp extends Error {
        private static final long serialVersionUID = 1;
    }
}
