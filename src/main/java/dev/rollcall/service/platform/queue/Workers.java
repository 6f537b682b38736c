package dev.rollcall.service.platform.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import dev.rollcall.service.platform.storage.Transactions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Starts and stops this node's schedulers, one for each lane. */
@Component
@EnableConfigurationProperties(WorkerSettings.class)
class Workers implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int FETCHED_PER_THREAD = 4;

    private final Map<Lane, Scheduler> schedulers = new ConcurrentHashMap<>();
    private final ScheduledExecutorService leaseChecks = SchedulerThreads.forUpkeep("leases", 1);
    private final List<Work> works;
    private final TaskRunner runner;
    private final Leases leases;
    private final Deaths deaths;
    private final Transactions transactions;
    private final int threads;

    Workers(
            List<Work> works,
            TaskRunner runner,
            Leases leases,
            Deaths deaths,
            Transactions transactions,
            WorkerSettings settings) {
        this.works = works;
        this.runner = runner;
        this.leases = leases;
        this.deaths = deaths;
        this.transactions = transactions;
        this.threads = settings.threads();
        HeapExhaustion.exitWhenItKillsAThread();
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
        // Side by side, since each waits for its own threads.
        schedulers.values().stream()
                .map(scheduler -> CompletableFuture.runAsync(scheduler::stop, stop -> new Thread(stop).start()))
                .toList()
                .forEach(CompletableFuture::join);
        schedulers.clear();
        try {
            deaths.releaseAllOf(leases.node());
        } catch (RuntimeException outage) {
            LOG.debug("Could not put back this node's tasks, so they wait until their heartbeats are missed", outage);
        }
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

    /** What this node does not pick, other nodes can. Its heartbeats go on. */
    @EventListener
    void pickOnlyIfFree(Isolation.Reserved reserved) {
        schedulers.values().forEach(reserved.now() || leases.isClosing() ? Scheduler::pause : Scheduler::resume);
    }

    private Scheduler scheduler(Lane lane) {
        List<com.github.kagkarlsson.scheduler.task.Task<?>> tasks = new ArrayList<>();
        for (Work work : works) {
            tasks.add(runner.define(work, work.name(), lane));
            work.otherNames().forEach(name -> tasks.add(runner.define(work, name, lane)));
        }
        return Scheduler.create(transactions.forWriters(leases::isClosing), tasks)
                .tableName(lane.table())
                .schedulerName(new SchedulerName.Fixed(leases.node()))
                .serializer(new TextSerializer())
                .jdbcCustomization(WorkQueue.DIALECT)
                .enablePriority()
                .threads(threads)
                .executorService(SchedulerThreads.forTasks(lane, threads, 2 * FETCHED_PER_THREAD * threads))
                .dueExecutor(SchedulerThreads.forUpkeep(lane.table() + "-poll", 1))
                .housekeeperExecutor(SchedulerThreads.forUpkeep(lane.table() + "-heartbeat", 2))
                .pollUsingFetch(1, FETCHED_PER_THREAD)
                .pollingInterval(POLL)
                .heartbeatInterval(Duration.ofSeconds(1))
                .missedHeartbeatsLimit(4)
                // Tasks of a newer engine wait for a newer node, however long that takes.
                .deleteUnresolvedAfter(Duration.ofDays(100 * 365))
                // A task that has not ended after twice this time is put back all the same.
                .shutdownMaxWait(Duration.ofSeconds(2))
                .failureLogging(LogLevel.WARN, false)
                .build();
    }
}
