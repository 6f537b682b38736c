package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import dev.rollcall.service.platform.storage.h2.H2Database;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.output.MigrateResult;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * What the archive's database needs beyond a pool of connections, most of it for the H2 file.
 *
 * <p>On H2 the writers take turns. Each commit there saves all tables as they stand, so with one writer a kill always
 * finds the file between two transactions, or within one that can be undone.
 */
public final class ArchiveDatabase implements SmartInitializingSingleton, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ArchiveDatabase.class);
    private static final int UPKEEP_SECONDS = 2;

    private final ReentrantLock turn = new ReentrantLock(true);
    private final ScheduledExecutorService upkeep =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("upkeep-"));
    private final DatabaseSettings settings;
    private final @Nullable H2Database file;
    private volatile @Nullable HikariDataSource pool;
    private boolean isNew;

    ArchiveDatabase(DatabaseSettings settings) {
        this.settings = settings;
        file = settings.file()
                .map(location -> H2Database.open(location, this::evictConnections))
                .orElse(null);
        if (file != null) {
            var unused =
                    upkeep.scheduleWithFixedDelay(this::maintain, UPKEEP_SECONDS, UPKEEP_SECONDS, TimeUnit.SECONDS);
        }
    }

    /**
     * Returns once everything that has been committed would survive a power cut. PostgreSQL sees to that as it commits.
     *
     * @throws WritesRefusedException if the disk does not take it
     */
    public void force() {
        if (file != null && !file.force()) {
            throw refusal().orElseGet(WritesRefusedException::diskFull);
        }
    }

    /** Why no write would be taken now, if that is known. */
    public Optional<WritesRefusedException> refusal() {
        return file == null ? Optional.empty() : file.failure().map(WritesRefusedException::after);
    }

    /** A mistyped folder or another working directory gives an empty archive, which only this line explains. */
    @Override
    public void afterSingletonsInstantiated() {
        String place =
                settings.file().map(location -> location.path().toString()).orElseGet(settings::toString);
        LOG.info(isNew ? "Made a new archive: {}" : "Opened the existing archive: {}", place);
    }

    /** Waits for the write that is under way. */
    @Override
    public void close() {
        upkeep.shutdown();
        if (file != null) {
            inTurn(file::close);
        }
    }

    /** Adapts Spring Boot's pool to this database, before it has made a connection. */
    void attach(HikariDataSource pool) {
        this.pool = pool;
        if (file != null) {
            pool.setDataSource(file);
            pool.setExceptionOverride(new ClosedConnections());
        } else if (isPostgres()) {
            pool.setDataSource(new PostgresConnections(pool));
        }
    }

    /** Has Flyway bring the tables up to this version. */
    void upgrade(Flyway flyway) {
        if (file == null) {
            noteWhetherNew(Migrations.upgradeServer(flyway, Objects.requireNonNull(pool), settings));
            return;
        }
        inTurn(() -> {
            Flyway direct = Migrations.on(flyway, file);
            if (Migrations.isCurrent(direct)) {
                // This only validates, and runs the operator's callbacks.
                direct.migrate();
            } else {
                file.change(draft -> noteWhetherNew(Migrations.on(flyway, draft).migrate()));
            }
        });
    }

    boolean isPostgres() {
        return settings.isPostgres();
    }

    void takeTurn() {
        if (!isPostgres()) {
            turn.lock();
        }
    }

    void endTurn() {
        if (!isPostgres()) {
            turn.unlock();
        }
    }

    private void noteWhetherNew(MigrateResult result) {
        isNew = result.migrations.stream().anyMatch(migration -> "1".equals(migration.version));
    }

    private void evictConnections() {
        HikariDataSource attached = pool;
        if (attached != null && attached.isRunning()) {
            attached.getHikariPoolMXBean().softEvictConnections();
        }
    }

    private void maintain() {
        if (file == null) {
            return;
        }
        try {
            // H2 may reuse the space of old commits only after a force. The writers need not wait for it.
            file.force();
            inTurn(file::maintain);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (refusal().isEmpty()) {
                LOG.warn("Could not compact the archive", failure);
            }
        }
    }

    private void inTurn(Runnable writing) {
        takeTurn();
        try {
            writing.run();
        } finally {
            endTurn();
        }
    }
}
