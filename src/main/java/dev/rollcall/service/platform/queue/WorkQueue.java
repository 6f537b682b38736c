package dev.rollcall.service.platform.queue;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.kagkarlsson.scheduler.task.Execution;
import dev.rollcall.service.platform.storage.Ids;
import dev.rollcall.service.platform.web.Problem;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** Adds tasks to the queue and takes them out, as part of the caller's transaction. */
@Component
public class WorkQueue {
    static final String TASK = " WHERE task_instance = ? AND task_name = ?";

    private static final String NEW_TASK =
            " (task_instance, task_name, submission_id, task_data, execution_time, priority, picked, version)"
                    + " VALUES (?, ?, ?, ?, ?, ?, FALSE, 1)";

    /** Lets the answer that a user is waiting for go out first. */
    private static final Duration IDLE_DELAY = Duration.ofSeconds(1);

    private final JdbcTemplate jdbc;
    private final WorkerSettings settings;
    private final ObjectProvider<Work> works;
    private final ApplicationEventPublisher events;

    WorkQueue(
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
            throw Problem.tooManyRequests("The queue holds " + length + " tasks and has no room for " + tasks
                    + " more: rollcall.queue-limit is " + settings.queueLimit() + ". Wait, or cancel some work.");
        }
    }

    public void add(List<QueuedTask> tasks) {
        add(tasks, task -> task.urgent() ? Turns.URGENT : Turns.BACKLOG, Duration.ZERO);
    }

    /** Adds tasks that nobody waits for. They run only when no other task of their lane is waiting. */
    public void addForIdleTime(List<QueuedTask> tasks) {
        add(tasks, task -> Turns.IDLE_TIME, IDLE_DELAY);
    }

    private void add(List<QueuedTask> tasks, ToIntFunction<QueuedTask> priority, Duration delay) {
        Instant last = Instant.now().plus(delay);
        Map<Lane, List<Object[]>> rows = new EnumMap<>(Lane.class);
        for (int index = 0; index < tasks.size(); index++) {
            QueuedTask task = tasks.get(index);
            // A microsecond apart, so that they run in this order.
            Instant due = last.minusNanos(1000L * (tasks.size() - index));
            rows.computeIfAbsent(task.lane(), lane -> new ArrayList<>()).add(new Object[] {
                task.ownerId() + "1" + Ids.next(),
                task.work(),
                task.submissionId(),
                task.data().getBytes(UTF_8),
                due.atOffset(ZoneOffset.UTC),
                priority.applyAsInt(task)
            });
        }
        rows.forEach((lane, some) -> jdbc.batchUpdate("INSERT INTO " + lane.table() + NEW_TASK, some));
        tasks.stream()
                .map(task -> new Turns.Changed(task.lane(), task.submissionId(), task.work(), last))
                .distinct()
                .forEach(events::publishEvent);
    }

    /** The task that the scheduler has picked. Empty if it has been dropped since. */
    Optional<QueuedTask> read(Lane lane, Execution picked) {
        String work = picked.getTaskName();
        RowMapper<QueuedTask> task = (row, index) -> new QueuedTask(
                work, ownerOf(picked.getId()), row.getString(1), new String(row.getBytes(2), UTF_8), lane, false);
        String query = "SELECT submission_id, task_data FROM " + lane.table() + TASK;
        return jdbc.query(query, task, picked.getId(), work).stream().findFirst();
    }

    /** Has the next task of its submission take the turn of one that is ending, when the transaction commits. */
    void passTurn(QueuedTask ending, Instant place) {
        events.publishEvent(new Turns.Changed(ending.lane(), ending.submissionId(), ending.work(), place));
    }

    /** Removes every task of these owners. One that is running, on whichever node, is told to stop and stores nothing. */
    public void drop(Collection<String> ownerIds) {
        if (ownerIds.isEmpty()) {
            return;
        }
        List<Object[]> ranges = ownerIds.stream()
                .map(id -> new Object[] {beforeTasksOf(id), afterTasksOf(id)})
                .toList();
        for (Lane lane : Lane.values()) {
            String tasks = " FROM " + lane.table() + " WHERE task_instance BETWEEN ? AND ?";
            // One of them may hold the turn of a batch that goes on.
            jdbc.query(
                            "SELECT DISTINCT submission_id, task_name" + tasks,
                            (row, index) -> new Turns.Changed(lane, row.getString(1), row.getString(2), Instant.now()),
                            beforeTasksOf(Collections.min(ownerIds)),
                            afterTasksOf(Collections.max(ownerIds)))
                    .forEach(events::publishEvent);
            jdbc.batchUpdate("DELETE" + tasks, ranges);
        }
    }

    /** Into how many tasks divisible work should be cut now: one while others wait, else enough for idle threads. */
    public int wanted(Lane lane) {
        // Tasks that this node cannot run, for want of a plug-in, keep none of its threads busy.
        Object[] names = works.stream().flatMap(work -> work.names().stream()).toArray();
        String tasks = lane.table() + " WHERE priority >= " + Turns.BACKLOG + " AND task_name IN (?"
                + ", ?".repeat(names.length - 1) + ")";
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
