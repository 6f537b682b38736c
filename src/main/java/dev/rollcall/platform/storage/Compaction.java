package dev.rollcall.platform.storage;

import jakarta.annotation.PreDestroy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Keeps the H2 file in proportion to its contents: WRITE_DELAY=0 turns off the H2 thread that would. */
@Component
class Compaction {
    private static final Logger LOG = LoggerFactory.getLogger(Compaction.class);
    private static final long SLACK_BYTES = 8 << 20;
    private static final int PAUSE_MILLISECONDS = 150;

    private final Transactions transactions;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("compaction-"));

    Compaction(Transactions transactions) {
        this.transactions = transactions;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        if (transactions.isEmbedded()) {
            var unused = timer.scheduleWithFixedDelay(this::compact, 1, 2, TimeUnit.SECONDS);
        }
    }

    /** An interrupt would close H2's file, so this waits instead. */
    @PreDestroy
    void stop() throws InterruptedException {
        timer.shutdown();
        timer.awaitTermination(30, TimeUnit.SECONDS);
    }

    private void compact() {
        try (Connection connection = transactions.forWriters().getConnection()) {
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session) {
                MVStore store = session.getDatabase().getStore().getMvStore();
                FileStore<?> file = store.getFileStore();
                if (file != null && file.size() > 2 * liveBytes(file) + SLACK_BYTES) {
                    compact(store);
                }
            }
        } catch (SQLException | RuntimeException e) {
            LOG.warn("Could not compact the archive", e);
        }
    }

    private static void compact(MVStore store) {
        // H2 drops the time for which it keeps old data against a power cut, and does not put it back.
        int retention = store.getRetentionTime();
        store.sync();
        try {
            store.compactFile(PAUSE_MILLISECONDS);
            store.sync();
        } finally {
            store.setRetentionTime(retention);
        }
    }

    private static long liveBytes(FileStore<?> file) {
        return file.size() * file.getFillRate() / 100 * file.getChunksFillRate() / 100;
    }
}
