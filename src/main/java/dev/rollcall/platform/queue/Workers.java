package dev.rollcall.platform.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import dev.rollcall.platform.storage.Ids;
import dev.rollcall.platform.storage.Transactions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Starts and stops this node's schedulers, one for each lane. */
@Component
class Workers implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int FETCHED_PER_THREAD = 4;

    private final Map<Lane, Scheduler> schedulers = new ConcurrentHashMap<>();
    private final ScheduledExecutorService leaseChecks =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("leases-"));
    private final List<Work> works;
    private final TaskRunner runner;
    private final Leases leases;
    private final Transactions transactions;
    private final int threads;

    Workers(List<Work> works, TaskRunner runner, Leases leases, Transactions transactions, WorkerSettings settings) {
        this.works = works;
        this.runner = runner;
        this.leases = leases;
        this.transactions = transactions;
        this.threads = settings.threads();
    }

    @Override
    public boolean isAutoStartup() {
        return threads > 0;
    }

    @Override
    public void start() {
        for (Lane lane : Lane.values()) {
            schedulers.put(lane, scheduler(lane));
        }
        schedulers.values().forEach(Scheduler::start);
        var unused = leaseChecks.scheduleWithFixedDelay(
                leases::stopThoseLost, POLL.toMillis(), POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void stop() {
        schedulers.values().forEach(Scheduler::pause);
        leases.stopAll();
        leaseChecks.shutdown();
        schedulers.values().forEach(Scheduler::stop);
        schedulers.clear();
    }

    @Override
    public boolean isRunning() {
        return !schedulers.isEmpty();
    }

    @EventListener
    void lookNow(WorkQueue.Added added) {
        Scheduler scheduler = schedulers.get(added.lane());
        if (scheduler != null) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    private Scheduler scheduler(Lane lane) {
        List<com.github.kagkarlsson.scheduler.task.Task<?>> tasks = new ArrayList<>();
        for (Work work : works) {
            tasks.add(runner.define(work, work.name(), lane));
            work.otherNames().forEach(name -> tasks.add(runner.define(work, name, lane)));
        }
        return Scheduler.create(transactions.forWriters(leases::isClosing), tasks)
                .tableName(lane.table())
                .schedulerName(new SchedulerName.Fixed(Ids.next()))
                .serializer(new TextSerializer())
                .jdbcCustomization(WorkQueue.DIALECT)
                .enablePriority()
                .threads(threads)
                .executorService(pool(lane))
                .pollUsingFetch(1, FETCHED_PER_THREAD)
                .pollingInterval(POLL)
                .heartbeatInterval(Duration.ofSeconds(1))
                .missedHeartbeatsLimit(4)
                // Tasks of a newer engine wait for a newer node, however long that takes.
                .deleteUnresolvedAfter(Duration.ofDays(100 * 365))
                .shutdownMaxWait(Duration.ofSeconds(10))
                .failureLogging(LogLevel.WARN, false)
                .build();
    }

    /** Each poll makes the candidates of the last one stale. They are dropped, or they would pile up behind long tasks. */
    private ExecutorService pool(Lane lane) {
        return new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(2 * FETCHED_PER_THREAD * threads),
                threadsOf(lane),
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }

    /** The scheduler lets an exception escape when the database fails under a pick. The next poll tries again. */
    private static ThreadFactory threadsOf(Lane lane) {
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
