package dev.rollcall.service.platform.queue;

import com.github.kagkarlsson.scheduler.task.Execution;
import dev.rollcall.service.platform.storage.Transactions;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Counts, in each task's row, the nodes that died while they held it. One death says little, since any task may have
 * caused it, or none. So a task that has seen several is run alone, and only deaths then are held against it.
 */
@Component
class Deaths {
    static final int BEFORE_RUNNING_ALONE = 2;
    static final int ALONE_BEFORE_FAILING = 2;

    /** What follows from a task's deaths. */
    enum Standing {
        TRUSTED,
        SUSPECT,
        DEADLY
    }

    private static final String PUT_BACK =
            " SET picked = FALSE, picked_by = NULL, last_heartbeat = NULL, version = version + 1";
    private static final String AFTER_DEATH = PUT_BACK + ", last_failure = CURRENT_TIMESTAMP, deaths = ";

    private final Transactions transactions;
    private final JdbcTemplate jdbc;

    Deaths(Transactions transactions, JdbcTemplate jdbc) {
        this.transactions = transactions;
        this.jdbc = jdbc;
    }

    /** Puts back a task whose node has gone silent, and counts that. It keeps its place in the queue. */
    void revive(Lane lane, Execution task) {
        String alone = "CASE WHEN lone_version = version THEN 1 ELSE 0 END";
        updateIfHeld(lane, task, AFTER_DEATH + "deaths + 1, lone_deaths = lone_deaths + " + alone);
    }

    /** Puts back a task that ran out of memory which others may have used up. It is to run alone. */
    void suspect(Lane lane, Execution task) {
        updateIfHeld(lane, task, AFTER_DEATH + BEFORE_RUNNING_ALONE);
    }

    /** Puts back what a stopping node still holds, which would otherwise pass for a death. */
    void releaseAllOf(String node) {
        for (Lane lane : Lane.values()) {
            update("UPDATE " + lane.table() + PUT_BACK + " WHERE last_heartbeat IS NOT NULL AND picked_by = ?", node);
        }
    }

    /** Takes back the count against a task whose node was taken for dead, and was only frozen or cut off. */
    void retract(Lane lane, Execution task) {
        update(
                "UPDATE " + lane.table() + " SET deaths = 0, lone_deaths = 0" + WorkQueue.TASK + " AND deaths > 0",
                task.getId(),
                task.getTaskName());
    }

    void noteRunningAlone(Lane lane, Execution task) {
        updateIfHeld(lane, task, " SET lone_version = version");
    }

    /** The parts of one experiment share their lone deaths, or each part would take its own number of them. */
    Standing standing(Lane lane, Execution task) {
        if (task.lastFailure == null) {
            return Standing.TRUSTED;
        }
        String owner = WorkQueue.ownerOf(task.getId());
        return jdbc.query(
                        "SELECT MAX(CASE WHEN task_instance = ? THEN deaths ELSE 0 END), SUM(lone_deaths) FROM "
                                + lane.table() + " WHERE task_instance BETWEEN ? AND ? AND task_name = ?",
                        (row, index) -> {
                            if (row.getInt(1) < BEFORE_RUNNING_ALONE) {
                                return Standing.TRUSTED;
                            }
                            return row.getInt(2) < ALONE_BEFORE_FAILING ? Standing.SUSPECT : Standing.DEADLY;
                        },
                        task.getId(),
                        WorkQueue.beforeTasksOf(owner),
                        WorkQueue.afterTasksOf(owner),
                        task.getTaskName())
                .get(0);
    }

    private void updateIfHeld(Lane lane, Execution task, String change) {
        String sql = "UPDATE " + lane.table() + change + WorkQueue.TASK + " AND version = ?";
        update(sql, task.getId(), task.getTaskName(), task.version);
    }

    private void update(String sql, Object... arguments) {
        transactions.write(() -> jdbc.update(sql, arguments));
    }
}
