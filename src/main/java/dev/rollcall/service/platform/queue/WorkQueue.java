package dev.rollcall.service.platform.queue;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.rollcall.service.platform.storage.Ids;
import dev.rollcall.service.platform.storage.Transactions;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Adds tasks to the queue and takes them out, as part of the caller's transaction. */
@Component
public class WorkQueue {
    /** H2 understands PostgreSQL's dialect of what the scheduler asks. Times are bound with their offset. */
    static final PostgreSqlJdbcCustomization DIALECT = new PostgreSqlJdbcCustomization(false, false);

    /** Lets the answer that a user is waiting for go out first. */
    private static final Duration IDLE_DELAY = Duration.ofSeconds(1);

    private static final String SIBLINGS = " WHERE task_instance BETWEEN ? AND ? AND task_name = ?";

    private final Map<Lane, SchedulerClient> clients = new EnumMap<>(Lane.class);
    private final JdbcTemplate jdbc;
    private final WorkerSettings settings;
    private final ObjectProvider<Work> works;
    private final ApplicationEventPublisher events;

    /** Says that a lane has new tasks, so that this node need not wait for its next poll. */
    record Added(Lane lane) {}

    WorkQueue(
            Transactions transactions,
            JdbcTemplate jdbc,
            WorkerSettings settings,
            ObjectProvider<Work> works,
            ApplicationEventPublisher events,
            MeterRegistry meters) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.works = works;
        this.events = events;
        for (Lane lane : Lane.values()) {
            clients.put(
                    lane,
                    SchedulerClient.Builder.create(transactions.joining())
                            .tableName(lane.table())
                            .serializer(new TextSerializer())
                            .jdbcCustomization(DIALECT)
                            .enablePriority()
                            .build());
            Gauge.builder("rollcall.queue.depth", () -> length(lane))
                    .description("Tasks waiting or running, on all nodes")
                    .tag("lane", lane.name().toLowerCase(Locale.ROOT))
                    .register(meters);
        }
    }

    /** Refuses new work for which the queue has no room. */
    public void admit(int tasks) {
        long length = length(Lane.SHORT)
                + length(Lane.LONG)
                + works.stream().mapToLong(Work::sharedJobs).sum();
        if (length + tasks > settings.queueLimit()) {
            throw new QueueFullException(length, tasks, settings.queueLimit());
        }
    }

    public void add(QueuedTask task) {
        add(List.of(task));
    }

    public void add(List<QueuedTask> tasks) {
        add(tasks, task -> task.urgent() ? 1 : 0, Duration.ZERO);
    }

    /** Adds tasks that nobody waits for. They run only when no other task of their lane is waiting. */
    public void addForIdleTime(List<QueuedTask> tasks) {
        add(tasks, task -> -1, IDLE_DELAY);
    }

    private void add(List<QueuedTask> tasks, ToIntFunction<QueuedTask> priority, Duration delay) {
        clients.forEach((lane, client) -> {
            List<SchedulableInstance<?>> instances = new ArrayList<>();
            Instant last = Instant.now().plus(delay);
            for (QueuedTask task : tasks) {
                if (task.lane() == lane) {
                    // A microsecond apart, so that they run in this order.
                    Instant due = last.minusNanos(1000L * (tasks.size() - instances.size()));
                    instances.add(new TaskInstance.Builder<String>(task.work(), task.ownerId() + "1" + Ids.next())
                            .data(task.data())
                            .priority(priority.applyAsInt(task))
                            .scheduledTo(due));
                }
            }
            if (!instances.isEmpty()) {
                client.scheduleBatch(instances);
                Transactions.afterCommit(() -> events.publishEvent(new Added(lane)));
            }
        });
    }

    /** Removes every task of these owners. One that is running, on whichever node, is told to stop and stores nothing. */
    public void drop(Collection<String> ownerIds) {
        List<Object[]> ranges = ownerIds.stream()
                .map(id -> new Object[] {beforeTasksOf(id), afterTasksOf(id)})
                .toList();
        for (Lane lane : Lane.values()) {
            jdbc.batchUpdate("DELETE FROM " + lane.table() + " WHERE task_instance BETWEEN ? AND ?", ranges);
        }
    }

    /** Gives this task and its siblings another name. One that is running, on whichever node, stores nothing. */
    public void rename(QueuedTask task, String name) {
        for (Lane lane : Lane.values()) {
            jdbc.update(
                    "UPDATE " + lane.table() + Deaths.PUT_BACK + ", task_name = ?" + SIBLINGS,
                    name,
                    beforeTasksOf(task.ownerId()),
                    afterTasksOf(task.ownerId()),
                    task.work());
        }
    }

    /** Removes the other tasks of the same work and owner. */
    void dropSiblings(QueuedTask task) {
        for (Lane lane : Lane.values()) {
            jdbc.update(
                    "DELETE FROM " + lane.table() + SIBLINGS,
                    beforeTasksOf(task.ownerId()),
                    afterTasksOf(task.ownerId()),
                    task.work());
        }
    }

    /** Into how many tasks divisible work should be cut now: one while others wait, else enough for idle threads. */
    public int wanted(Lane lane) {
        // Tasks that this node cannot run, for want of a plug-in or a newer engine, keep none of its threads busy.
        Object[] names = works.stream()
                .flatMap(work -> Stream.concat(Stream.of(work.name()), work.otherNames().stream()))
                .toArray();
        String tasks = lane.table() + " WHERE priority >= 0 AND task_name IN (?" + ", ?".repeat(names.length - 1) + ")";
        String waiting = "SELECT 1 FROM " + tasks + " AND last_heartbeat IS NULL FETCH FIRST 1 ROW ONLY";
        if (!jdbc.queryForList(waiting, names).isEmpty()) {
            return 1;
        }
        return (int) Math.max(2, settings.threads() + 1 - count(tasks, names));
    }

    /** A task is named by its owner's id, a 1, and an id of its own, so an owner's tasks are one range of the index. */
    static String ownerOf(String taskInstance) {
        return taskInstance.substring(0, Ids.LENGTH);
    }

    static String beforeTasksOf(String ownerId) {
        return ownerId + "0";
    }

    static String afterTasksOf(String ownerId) {
        return ownerId + "2";
    }

    private long length(Lane lane) {
        return count(lane.table());
    }

    private long count(String tasks, Object... arguments) {
        return Objects.requireNonNull(jdbc.queryForObject("SELECT COUNT(*) FROM " + tasks, Long.class, arguments));
    }
}
