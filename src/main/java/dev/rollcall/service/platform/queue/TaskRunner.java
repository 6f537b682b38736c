package dev.rollcall.service.platform.queue;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.plugin.Watchdog;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.service.platform.storage.WritesRefusedException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Runs a task that the scheduler has picked, and stores its outcome only if this node still holds it. */
@Component
class TaskRunner {
    private static final Logger LOG = LoggerFactory.getLogger(TaskRunner.class);

    /** A retry is counted only where the database takes the count, so an outage of any length uses up one or two. */
    private static final int MAX_RETRIES = 20;

    private static final String KILLS_ITS_WORKER =
            "The worker's process died " + (Deaths.BEFORE_RUNNING_ALONE + Deaths.ALONE_BEFORE_FAILING)
                    + " times while it ran this, the last " + Deaths.ALONE_BEFORE_FAILING
                    + " times with nothing else running. Most likely it ran out of memory: give it a larger heap (-Xmx), or ask for less.";

    private static final CompletionHandler<Void> ALREADY_REMOVED = (end, operations) -> {};
    private static final CompletionHandler<Void> HAND_BACK =
            (end, operations) -> operations.reschedule(end, end.getExecution().executionTime);
    private static final CompletionHandler<Void> RETRY_UNCOUNTED =
            (end, operations) -> operations.reschedule(end, Instant.now().plusSeconds(1));

    private final Transactions transactions;
    private final WorkQueue queue;
    private final Leases leases;
    private final Deaths deaths;
    private final Isolation isolation;
    private final HeapWatch heap;
    private final Waiting waiting;
    private final Counter failures;
    private final Counter retries;

    TaskRunner(
            Transactions transactions,
            WorkQueue queue,
            Leases leases,
            Deaths deaths,
            Isolation isolation,
            HeapWatch heap,
            Waiting waiting,
            MeterRegistry meters) {
        this.transactions = transactions;
        this.queue = queue;
        this.leases = leases;
        this.deaths = deaths;
        this.isolation = isolation;
        this.heap = heap;
        this.waiting = waiting;
        this.failures = Counter.builder("rollcall.failures")
                .description("Tasks on this node that threw and failed their experiment or check")
                .register(meters);
        this.retries = Counter.builder("rollcall.retries")
                .description("Tasks that this node put back after a database fault or a missed heartbeat")
                .register(meters);
    }

    /** The scheduler's form of some work, under one of its names. */
    CustomTask<Void> define(Work work, String name, Lane lane) {
        return Tasks.custom(name, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(1)))
                .onDeadExecution((end, operations) -> revive(lane, end, operations))
                .execute((instance, context) -> {
                    Execution execution = context.getExecution();
                    try {
                        return queue.read(lane, execution)
                                .map(task -> run(work, task, execution))
                                .orElse(ALREADY_REMOVED);
                    } catch (OutOfMemoryError whileFailing) {
                        HeapExhaustion.exit();
                        throw whileFailing;
                    }
                });
    }

    private void revive(Lane lane, ExecutionComplete end, ExecutionOperations<Void> operations) {
        Execution execution = end.getExecution();
        if (!leases.node().equals(execution.pickedBy)) {
            deaths.revive(lane, execution);
            retries.increment();
        } else if (!leases.isRunningHere(execution)) {
            operations.reschedule(end, Instant.now());
            retries.increment();
        }
    }

    private CompletionHandler<Void> run(Work work, QueuedTask task, Execution execution) {
        try (Leases.Lease lease = leases.open(task.lane(), execution)) {
            boolean alone = false;
            try {
                Deaths.Standing standing = deaths.standing(task.lane(), execution);
                alone = standing == Deaths.Standing.SUSPECT;
                if (standing == Deaths.Standing.DEADLY) {
                    LOG.warn("{} of {} failed. {}", task.work(), task.ownerId(), KILLS_ITS_WORKER);
                    fail(work, task, lease, KILLS_ITS_WORKER);
                } else if (!alone || !split(work, task, lease)) {
                    return runAndStore(work, task, execution, lease, alone);
                }
                return ALREADY_REMOVED;
            } catch (WritesRefusedException refused) {
                transactions.awaitWritable(lease);
                return RETRY_UNCOUNTED;
            } catch (RuntimeException | Error fault) {
                boolean lackedMemory = heap.note(fault);
                if (!lease.isHeld()) {
                    deaths.retract(task.lane(), execution);
                    return ALREADY_REMOVED;
                }
                if (fault instanceof CancellationException && lease.getAsBoolean()) {
                    return HAND_BACK;
                }
                if (lackedMemory && !alone && (lease.wasAccompanied() || HeapWatch.isFull())) {
                    deaths.suspect(task.lane(), execution);
                    return ALREADY_REMOVED;
                }
                if (comesFromDatabase(fault) && execution.consecutiveFailures < MAX_RETRIES) {
                    retries.increment();
                    throw fault;
                }
                LOG.warn("{} of {} failed", task.work(), task.ownerId(), fault);
                fail(work, task, lease, reason(fault));
                return ALREADY_REMOVED;
            }
        } finally {
            heap.exitIfKeptFull();
        }
    }

    private CompletionHandler<Void> runAndStore(
            Work work, QueuedTask task, Execution execution, Leases.Lease lease, boolean alone) {
        if (!isolation.enter(alone, lease)) {
            return lease.isHeld() ? HAND_BACK : ALREADY_REMOVED;
        }
        try {
            if (alone) {
                heap.exitIfKeptFullWhileAlone();
                deaths.noteRunningAlone(task.lane(), execution);
            }
            Runnable outcome = compute(work, task, lease);
            transactions.awaitWritable(lease);
            transactions.write(() -> store(task, lease, outcome));
            return ALREADY_REMOVED;
        } finally {
            isolation.leave(alone);
        }
    }

    /** A plug-in that holds up the short lane may only be slow, so its task starts again in the long one. */
    private Runnable compute(Work work, QueuedTask task, Leases.Lease lease) {
        Function<BooleanSupplier, Runnable> run = stopped -> work.run(task, stopped);
        return task.lane() == Lane.LONG
                ? Watchdog.watch(lease, run)
                : Watchdog.watchBriefly(lease, run).orElse(() -> {
                    if (!work.splitAfterFault(task)) {
                        queue.add(List.of(new QueuedTask(
                                task.work(), task.ownerId(), task.batchId(), task.data(), Lane.LONG, false)));
                    }
                });
    }

    /** Says whether the task did several jobs, and has given way to one task for each. */
    private boolean split(Work work, QueuedTask task, Leases.Lease lease) {
        return transactions.write(() -> {
            boolean split = work.splitAfterFault(task);
            if (split) {
                store(task, lease, () -> {});
            }
            return split;
        });
    }

    private void fail(Work work, QueuedTask task, Leases.Lease lease, String reason) {
        transactions.write(() -> {
            if (!split(work, task, lease)) {
                store(task, lease, () -> work.fail(task.ownerId(), reason));
                queue.drop(List.of(task.ownerId()));
                Transactions.afterCommit(failures::increment);
            }
        });
    }

    /** The owner's row is locked before the task's, here as in cancelling, so that the two cannot deadlock. */
    private void store(QueuedTask task, Leases.Lease lease, Runnable outcome) {
        queue.passTurn(task, lease.nextPlace());
        outcome.run();
        if (!lease.removeTask()) {
            throw new IllegalStateException("The task was cancelled, or taken by another node");
        }
        Transactions.afterCommit(() -> waiting.signal(task.ownerId(), task.submissionId()));
    }

    private static boolean comesFromDatabase(Throwable fault) {
        return ExceptionUtils.stream(fault)
                .anyMatch(cause -> cause instanceof SQLException
                        || cause instanceof DataAccessException
                        || cause instanceof TransactionException);
    }

    private static String reason(Throwable fault) {
        if (HeapExhaustion.caused(fault)) {
            return "The worker ran out of memory. Give it a larger heap (-Xmx) or fewer threads (rollcall.workers)."
                    + (Plugins.all().isEmpty()
                            ? ""
                            : " If this runs a plug-in, look for code there that collects without end.");
        }
        if (comesFromDatabase(fault)) {
            return "The database kept refusing to store the results. The worker's log has the cause.";
        }
        String message = fault.getMessage();
        return message == null ? fault.getClass().getSimpleName() : message;
    }
}
