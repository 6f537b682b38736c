package dev.rollcall.service.platform.queue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Holds answers until work ends, with no thread for each. This node signals its own work; polling finds the others'. */
@Component
public class Waiting implements SmartLifecycle {
    public static final int MAX_SECONDS = 3600;

    private static final int POLL_MILLISECONDS = 200;

    private final Set<Waiter<?>> waiters = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService threads = SchedulerThreads.forUpkeep("waiting", 2);
    private volatile boolean running;

    /** Gives the answer once the work with this id has ended, the time is up, or the node is stopping. */
    public <T> CompletableFuture<T> until(String id, double seconds, BooleanSupplier ended, Supplier<T> answer) {
        if (!(seconds > 0) || ended.getAsBoolean()) {
            return CompletableFuture.completedFuture(answer.get());
        }
        Waiter<T> waiter = new Waiter<>(id, System.nanoTime() + (long) (seconds * 1e9), ended, answer);
        waiters.add(waiter);
        waiter.wake();
        return waiter.future;
    }

    /** Has those who wait for one of these ids look again now. */
    public void signal(String... ids) {
        waiters.stream().filter(waiter -> List.of(ids).contains(waiter.id)).forEach(Waiter::wake);
    }

    @Override
    public void start() {
        running = true;
        var unused = threads.scheduleWithFixedDelay(
                () -> waiters.forEach(Waiter::wake), POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    /** Comes before the web server's graceful shutdown, which would wait for these requests. */
    @Override
    public void stop() {
        running = false;
        threads.shutdown();
        waiters.forEach(Waiter::look);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private final class Waiter<T> {
        private final String id;
        private final long deadlineNanoseconds;
        private final BooleanSupplier ended;
        private final Supplier<T> answer;
        private final CompletableFuture<T> future = new CompletableFuture<>();
        private final AtomicBoolean awake = new AtomicBoolean();

        Waiter(String id, long deadlineNanoseconds, BooleanSupplier ended, Supplier<T> answer) {
            this.id = id;
            this.deadlineNanoseconds = deadlineNanoseconds;
            this.ended = ended;
            this.answer = answer;
        }

        void wake() {
            if (awake.compareAndSet(false, true)) {
                try {
                    threads.execute(this::look);
                } catch (RejectedExecutionException stopping) {
                    look();
                }
            }
        }

        void look() {
            awake.set(false);
            try {
                boolean due = !running || System.nanoTime() - deadlineNanoseconds >= 0;
                if ((due || ended.getAsBoolean()) && waiters.remove(this)) {
                    future.complete(answer.get());
                }
            } catch (RuntimeException | Error fault) {
                waiters.remove(this);
                future.completeExceptionally(fault);
            }
        }
    }
}
