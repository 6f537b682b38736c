package dev.rollcall.service.platform.queue;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** The threads of a scheduler. It would interrupt them when it stops, which H2 does not bear, so these let it wait. */
final class SchedulerThreads {
    private static final Logger LOG = LoggerFactory.getLogger(SchedulerThreads.class);

    private SchedulerThreads() {}

    /** Each poll makes the candidates of the last one stale. They are dropped, or they would pile up behind long tasks. */
    static ThreadPoolExecutor forTasks(Lane lane, int threads, int mostCandidates) {
        return new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(mostCandidates),
                loggingFailedPicks(lane),
                new ThreadPoolExecutor.DiscardOldestPolicy()) {
            @Override
            public List<Runnable> shutdownNow() {
                shutdown();
                return List.of();
            }
        };
    }

    /** For periodic jobs, such as polling, heartbeats and the search for dead tasks. */
    static ScheduledExecutorService forUpkeep(String name, int threads) {
        return new ScheduledThreadPoolExecutor(threads, new CustomizableThreadFactory(name + "-")) {
            /** A periodic job that throws is never run again, and nothing else would notice. */
            @Override
            protected void afterExecute(Runnable job, @Nullable Throwable unused) {
                if (job instanceof Future<?> run && run.isDone() && !run.isCancelled()) {
                    try {
                        run.get();
                    } catch (ExecutionException | InterruptedException | OutOfMemoryError fault) {
                        if (HeapExhaustion.caused(fault)) {
                            HeapExhaustion.exit();
                        }
                    }
                }
            }

            @Override
            public List<Runnable> shutdownNow() {
                shutdown();
                return List.of();
            }
        };
    }

    /** The scheduler lets an exception escape when the database fails under a pick. The next poll tries again. */
    private static ThreadFactory loggingFailedPicks(Lane lane) {
        ThreadFactory named = new CustomizableThreadFactory(lane.table() + "-");
        return work -> {
            Thread thread = named.newThread(work);
            thread.setUncaughtExceptionHandler((ended, fault) -> LOG.warn(
                    "Could not pick a task: {}",
                    NestedExceptionUtils.getMostSpecificCause(fault).toString()));
            return thread;
        };
    }
}
