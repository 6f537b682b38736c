package dev.rollcall.service.platform.queue;

import com.github.kagkarlsson.scheduler.task.Execution;
import dev.rollcall.service.platform.storage.Ids;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Knows the tasks that this node is running, and whether it still holds them. A task is held while its row is there
 * with the version at which it was picked: cancelling removes the row, and reviving it changes the version.
 */
@Component
class Leases {
    private static final Logger LOG = LoggerFactory.getLogger(Leases.class);

    private final JdbcTemplate jdbc;
    private final Set<Lease> open = ConcurrentHashMap.newKeySet();
    private final String node = Ids.next();
    private volatile boolean closing;

    Leases(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** The name under which this process picks tasks. */
    String node() {
        return node;
    }

    Lease open(Lane lane, Execution execution) {
        Lease lease = new Lease(lane, execution);
        open.add(lease);
        for (Lease other : open) {
            if (!other.owner.equals(lease.owner)) {
                other.accompanied = true;
                lease.accompanied = true;
            }
        }
        if (closing) {
            lease.stopped = true;
        }
        return lease;
    }

    boolean isRunningHere(Execution execution) {
        return open.stream()
                .anyMatch(lease -> lease.execution.getId().equals(execution.getId())
                        && lease.execution.version == execution.version);
    }

    void stopThoseLost() {
        try {
            for (Lease lease : open) {
                if (!lease.stopped && !lease.isHeld()) {
                    lease.stopped = true;
                }
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("Could not check the leases, so their tasks go on", e);
        }
    }

    boolean isClosing() {
        return closing;
    }

    void stopAll() {
        closing = true;
        open.forEach(lease -> lease.stopped = true);
    }

    /** One run of a task. As a supplier, it says whether the run should stop. */
    final class Lease implements BooleanSupplier, AutoCloseable {
        private final String row;
        private final Execution execution;
        private final String owner;
        private final Instant began = Instant.now();
        private volatile boolean stopped;
        private volatile boolean accompanied;

        private Lease(Lane lane, Execution execution) {
            this.row = " FROM " + lane.table() + WorkQueue.TASK + " AND version = ?";
            this.execution = execution;
            this.owner = WorkQueue.ownerOf(execution.getId());
        }

        @Override
        public boolean getAsBoolean() {
            return stopped;
        }

        /** Whether a task of some other experiment or check has run on this node at the same time. */
        boolean wasAccompanied() {
            return accompanied;
        }

        /** Where in the line the next task of its submission goes. */
        Instant nextPlace() {
            return Turns.placeAfter(execution.executionTime, began);
        }

        boolean isHeld() {
            return !jdbc.queryForList("SELECT 1" + row, execution.getId(), execution.getTaskName(), execution.version)
                    .isEmpty();
        }

        /** Removes the task in the open transaction, and says whether it was still held. */
        boolean removeTask() {
            return jdbc.update("DELETE" + row, execution.getId(), execution.getTaskName(), execution.version) == 1;
        }

        @Override
        public void close() {
            open.remove(this);
        }
    }
}
