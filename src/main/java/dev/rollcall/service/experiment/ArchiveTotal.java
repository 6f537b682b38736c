package dev.rollcall.service.experiment;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The number of experiments, kept so that a list need not count a large archive for each page. */
@Component
class ArchiveTotal {
    private final JdbcClient jdbc;

    ArchiveTotal(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The one row is changed just before the commit, so that whoever holds its lock waits for no other. */
    void add(int change) {
        for (TransactionSynchronization registered : TransactionSynchronizationManager.getSynchronizations()) {
            if (registered instanceof Change pending) {
                pending.experiments += change;
                return;
            }
        }
        TransactionSynchronizationManager.registerSynchronization(new Change(change));
    }

    long all() {
        return jdbc.sql("SELECT experiments FROM archive_total")
                .query(Long.class)
                .single();
    }

    /** Counts the others, which are few. */
    long completed() {
        return jdbc.sql("""
                        SELECT experiments - (SELECT COUNT(*) FROM experiment
                                              WHERE status IN ('queued', 'running', 'failed', 'cancelled'))
                        FROM archive_total""").query(Long.class).single();
    }

    private final class Change implements TransactionSynchronization {
        private int experiments;

        Change(int experiments) {
            this.experiments = experiments;
        }

        @Override
        public void beforeCommit(boolean readOnly) {
            jdbc.sql("UPDATE archive_total SET experiments = experiments + ?")
                    .param(experiments)
                    .update();
        }
    }
}
