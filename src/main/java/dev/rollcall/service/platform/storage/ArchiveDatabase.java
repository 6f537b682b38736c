package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import dev.rollcall.service.platform.storage.h2.ArchiveFile;
import dev.rollcall.service.platform.storage.h2.H2Database;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The archive's database, open and with this version's tables.
 *
 * <p>On H2 the writers take turns. Each commit there saves all tables as they stand, so with one writer a kill always
 * finds the file between two transactions, or within one that can be undone.
 */
public final class ArchiveDatabase implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ArchiveDatabase.class);
    private static final int UPKEEP_SECONDS = 2;

    private final HikariDataSource pool = new HikariDataSource();
    private final ReentrantLock turn = new ReentrantLock(true);
    private final ScheduledExecutorService upkeep =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("upkeep-"));
    private final boolean postgres;
    private final @Nullable H2Database file;

    ArchiveDatabase(Environment environment) {
        DatabaseSettings settings = DatabaseSettings.of(environment);
        Binder.get(environment).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
        postgres = settings.isPostgres();
        file = settings.file().map(this::open).orElse(null);
        if (file == null) {
            new DatabaseServer(settings, pool.getDataSourceProperties())
                    .prepare(pool, () -> new JdbcTemplate(pool).execute("SELECT 1"));
        } else {
            var unused =
                    upkeep.scheduleWithFixedDelay(this::maintain, UPKEEP_SECONDS, UPKEEP_SECONDS, TimeUnit.SECONDS);
        }
    }

    /** Why no write would be taken now, if that is known. */
    public Optional<WritesRefusedException> refusal() {
        return file == null ? Optional.empty() : file.failure().map(WritesRefusedException::after);
    }

    /** Waits for the write that is under way. */
    @Override
    public void close() {
        upkeep.shutdown();
        takeTurn();
        try {
            pool.close();
            if (file != null) {
                file.close();
            }
        } finally {
            endTurn();
        }
    }

    HikariDataSource pool() {
        return pool;
    }

    boolean isPostgres() {
        return postgres;
    }

    void takeTurn() {
        if (!postgres) {
            turn.lock();
        }
    }

    void endTurn() {
        if (!postgres) {
            turn.unlock();
        }
    }

    private H2Database open(ArchiveFile location) {
        H2Database opened = H2Database.open(location, Migrations.H2, this::evictConnections);
        pool.setDataSource(opened);
        pool.setExceptionOverride(new ClosedConnections());
        return opened;
    }

    private void evictConnections() {
        HikariPoolMXBean connections = pool.getHikariPoolMXBean();
        if (connections != null && !pool.isClosed()) {
            connections.softEvictConnections();
        }
    }

    private void maintain() {
        takeTurn();
        try {
            if (file != null) {
                file.maintain();
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (refusal().isEmpty()) {
                LOG.warn("Could not compact the archive", failure);
            }
        } finally {
            endTurn();
        }
    }
}
