package dev.rollcall.service.platform.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.Task;
import dev.rollcall.service.platform.storage.Transactions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** Starts and stops this node's schedulers, one for each lane. */
@Component
@EnableConfigurationProperties(WorkerSettings.class)
class Workers implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int FETCHED_PER_THREAD = 4;

    private final Map<Lane, Scheduler> schedulers = new ConcurrentHashMap<>();
    private final Map<Lane, ThreadPoolExecutor> executors = new ConcurrentHashMap<>();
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

    /** What the last poll found is dropped, or a free thread would take it ahead of the task whose turn it is. */
    @TransactionalEventListener
    void lookNow(Turns.Changed changed) {
        Scheduler scheduler = schedulers.get(changed.lane());
        if (scheduler != null) {
            Objects.requireNonNull(executors.get(changed.lane())).getQueue().clear();
            scheduler.triggerCheckForDueExecutions();
        }
    }

    /** What this node does not pick, other nodes can. Its heartbeats go on. */
    @EventListener
    void pickOnlyIfFree(Isolation.Reserved reserved) {
        schedulers.values().forEach(reserved.now() || leases.isClosing() ? Scheduler::pause : Scheduler::resume);
    }

    private Scheduler scheduler(Lane lane) {
        List<Task<?>> tasks = new ArrayList<>();
        works.forEach(work -> work.names().forEach(name -> tasks.add(runner.define(work, name, lane))));
        executors.put(lane, SchedulerThreads.forTasks(lane, threads, 2 * FETCHED_PER_THREAD * threads));
        return Scheduler.create(transactions.forWriters(leases::isClosing), tasks)
                .tableName(lane.table())
                .schedulerName(new SchedulerName.Fixed(leases.node()))
                // H2 understands PostgreSQL's dialect of what the scheduler asks. Times are bound with their offset.
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .enablePriority()
                .threads(threads)
                .executorService(executors.get(lane))
                .dueExecutor(SchedulerThreads.forUpkeep(lane.table() + "-poll", 1))
                .housekeeperExecutor(SchedulerThreads.forUpkeep(lane.table() + "-heartbeat", 2))
                .pollUsingFetch(1, FETCHED_PER_THREAD)
                .pollingInterval(POLL)
                .heartbeatInterval(Duration.ofSeconds(1))
                .missedHeartbeatsLimit(4)
                // Tasks that need a plug-in wait for a node that has it, however long that takes.
                .deleteUnresolvedAfter(Duration.ofDays(100 * 365))
                // A task that has not ended after twice this time is put back all the same.
                .shutdownMaxWait(Duration.ofSeconds(2))
                .failureLogging(LogLevel.WARN, false)
                .build();
    }
}
