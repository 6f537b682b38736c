package dev.rollcall.service.platform.queue;

import dev.rollcall.service.platform.storage.DatabaseSettings;
import java.time.Instant;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;

/**
 * Lets submissions take turns, however many tasks each has. A submission is a batch, or a job that is in none.
 *
 * <p>The scheduler takes the oldest task of the highest priority. A new task joins the {@link #BACKLOG}, but each
 * submission keeps its first few {@link #IN_LINE}, waiting or running. When one of those ends, the submission's next goes
 * to the back of the line. So beside a sweep of 20,000 checks, a trial waits for one check, and a thread takes from the
 * backlog only when every submission is being served.
 */
@Component
class Turns {
    static final int IDLE_TIME = -1;
    static final int BACKLOG = 0;
    static final int IN_LINE = 1;
    static final int URGENT = 2;

    private static final long TICK_MILLISECONDS = 300;

    private final JdbcTemplate jdbc;
    private final String firstFew;

    /**
     * Says that a transaction adds or removes tasks of a submission. Each name has its own places, so that tasks which
     * wait for a plug-in hold up no others.
     *
     * @param place where in the line the next of them goes
     */
    record Changed(Lane lane, String submissionId, String work, Instant place) {}

    Turns(JdbcTemplate jdbc, WorkerSettings settings, DatabaseSettings database) {
        this.jdbc = jdbc;
        // H2 has one writer at a time, and to lock the first rows it would read and lock them all.
        this.firstFew = "FETCH FIRST " + Math.max(1, settings.threads() / 2) + " ROWS ONLY"
                + (database.isPostgres() ? " FOR UPDATE SKIP LOCKED" : "");
    }

    /** A turn lasts until the clock's next tick, or a quick task would buy no more time than a slow one costs. */
    static Instant placeAfter(Instant place, Instant began) {
        Instant now = Instant.now();
        return now.toEpochMilli() / TICK_MILLISECONDS == began.toEpochMilli() / TICK_MILLISECONDS ? place : now;
    }

    /**
     * A task that another transaction is removing holds no place, and is passed over. One that is seen here stays locked,
     * so whoever removes it later finds the tasks that this transaction has added.
     */
    @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
    void fillPlaces(Changed changed) {
        String table = changed.lane().table();
        String first = """
                SELECT task_instance, priority FROM %s WHERE submission_id = ? AND task_name = ?
                ORDER BY submission_id, task_name, priority DESC, execution_time %s""".formatted(table, firstFew);
        String lineUp = """
                UPDATE %s SET priority = %s, execution_time = GREATEST(execution_time, ?)
                WHERE task_instance = ? AND task_name = ?""".formatted(table, IN_LINE);
        jdbc.query(
                first,
                row -> {
                    if (row.getInt(2) == BACKLOG) {
                        jdbc.update(lineUp, changed.place().atOffset(ZoneOffset.UTC), row.getString(1), changed.work());
                    }
                },
                changed.submissionId(),
                changed.work());
    }
}
