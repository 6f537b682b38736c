package dev.rollcall.service.platform.storage.h2;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * The open H2 archive. When a write fails, H2 closes its database for good. This then opens the file for reading, and
 * for writing again once the disk has room. While the file is not at its path, it can be read and takes no writes.
 */
public final class H2Database extends AbstractDataSource implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(H2Database.class);

    private static final String MISSING =
            "has been deleted, moved or replaced. Put it back, or export what you need before you stop the service.";

    private final ArchiveFile file;
    private final Runnable onClosed;

    /** The first keeps the database open. The others belong to the pool. */
    private final List<Connection> connections = new ArrayList<>();

    private volatile @Nullable Database database;
    private volatile @Nullable Throwable failure;

    /** Those of the last time that the file was open for writing. */
    private volatile @Nullable Forces forces;

    private volatile @Nullable Object identity;
    private final AtomicBoolean missed = new AtomicBoolean();
    private boolean closed;

    private H2Database(ArchiveFile file, Runnable onClosed) {
        this.file = file;
        this.onClosed = onClosed;
    }

    /**
     * Makes or repairs the file as needed.
     *
     * @param onClosed is run whenever all connections have been closed under their holders
     */
    public static H2Database open(ArchiveFile file, Runnable onClosed) {
        H2Database opened = new H2Database(file, onClosed);
        try {
            opened.start();
            return opened;
        } catch (IOException | SQLException | RuntimeException failure) {
            opened.close();
            throw FileFailures.explain(file.path(), failure);
        }
    }

    /** Changes the tables {@linkplain ArchiveFile#changeAtomically in one step}. It closes every connection. */
    public synchronized void change(Consumer<DataSource> change) {
        try {
            identity = null;
            disconnect();
            file.repair();
            file.changeAtomically(change);
            openForWriting();
        } catch (IOException | SQLException | RuntimeException failure) {
            throw FileFailures.explain(file.path(), failure);
        }
    }

    /** Waits until every commit so far is on the disk, and says whether it is. If not, there is a {@link #failure}. */
    public boolean force() {
        Forces current = Objects.requireNonNull(forces);
        try {
            current.force();
            return !isMissing();
        } catch (MVStoreException | IllegalStateException closedOrFailed) {
            return !current.hasFailed() && forceAfterFailedWrite() && !isGone();
        }
    }

    /** What has stopped writes, if anything. It is an {@link IOException} if that was the disk. */
    public Optional<Throwable> failure() {
        if (failure == null && !isHealthy()) {
            fallBackToReading();
        }
        return isMissing() ? Optional.of(new FileGoneException(MISSING)) : Optional.ofNullable(failure);
    }

    /** Goes back to writing if it can, and compacts the file if that is due. No write may be under way. */
    public void maintain() {
        MVStore store = store();
        if (isGone()) {
            return;
        }
        if (failure != null) {
            resumeWriting();
        } else if (store != null && Compaction.isDue(store)) {
            compact();
        } else if (store != null && store.getFileStore().size() != file.size()) {
            // A force finds out whether the file was overwritten, so an idle service need not wait for a write.
            Objects.requireNonNull(forces).sync();
        }
    }

    @Override
    public synchronized Connection getConnection() throws SQLException {
        fallBackToReading();
        if (database == null) {
            throw new SQLTransientConnectionException("The archive's file is closed", failure);
        }
        return connect(failure != null);
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    /** For so many seconds, a pool that is closing waits for a connection that is being made. */
    @Override
    public int getLoginTimeout() {
        return 5;
    }

    @Override
    public synchronized void close() {
        closed = true;
        disconnect();
    }

    /** Null if the file is closed. */
    @Nullable
    MVStore store() {
        Database open = database;
        return open == null ? null : open.getStore().getMvStore();
    }

    void compact() {
        Compaction.run(Objects.requireNonNull(store()), Objects.requireNonNull(forces)::force);
    }

    private synchronized void start() throws IOException, SQLException {
        FileFailures.requireWritable(file.path());
        if (file.isEmpty()) {
            file.changeAtomically(empty -> {});
        }
        file.repair();
        openForWriting();
    }

    /** The commits before the one that failed are in the file, which is now open for reading, or for writing again. */
    private synchronized boolean forceAfterFailedWrite() {
        fallBackToReading();
        MVStore store = store();
        try {
            if (store != null) {
                store.sync();
            }
            return store != null;
        } catch (MVStoreException unforced) {
            return false;
        }
    }

    private synchronized void fallBackToReading() {
        MVStore store = store();
        if (store == null || isHealthy()) {
            return;
        }
        if (failure == null) {
            Throwable panic = store.getPanicException();
            failure = panic == null ? new IllegalStateException("H2 has closed") : ExceptionUtils.getRootCause(panic);
            if (failure instanceof FileGoneException) {
                LOG.error("The archive {} {}", file.path(), failure.getMessage());
            } else {
                String until = failure instanceof IOException ? "its disk has room" : "it has been opened again";
                LOG.error("The archive {} takes no writes until {}: {}", file.path(), until, failure.toString());
            }
        }
        openForReading();
    }

    private synchronized void resumeWriting() {
        if (closed || !file.hasRoom()) {
            return;
        }
        disconnect();
        try {
            file.repairAfterFailedWrite(Objects.requireNonNull(forces).version());
            openForWriting();
            failure = null;
            LOG.warn("The archive takes writes again");
        } catch (SQLException | RuntimeException stillFailing) {
            LOG.debug("Could not open the archive for writing", stillFailing);
            openForReading();
        }
    }

    private void openForWriting() throws SQLException {
        connect(false);
        forces = new Forces(Objects.requireNonNull(store()), file.path());
        identity = file.identity();
    }

    private void openForReading() {
        disconnect();
        try {
            connect(true);
        } catch (SQLException unreadable) {
            LOG.debug("Could not open the archive for reading", unreadable);
        }
    }

    private Connection connect(boolean readOnly) throws SQLException {
        Connection connection = file.source(readOnly).getConnection();
        Database reached =
                ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase();
        if (database != null && !reached.equals(database)) {
            // The database failed just now, and H2 has opened the file anew without a repair.
            reached.shutdownImmediately();
            JdbcUtils.closeConnection(connection);
            throw new SQLTransientConnectionException("The archive's file is closed");
        }
        database = reached;
        connections.removeIf(H2Database::isClosed);
        connections.add(connection);
        return connection;
    }

    /** Every connection goes, since one to a closed database can still answer from memory, or close its successor. */
    private void disconnect() {
        Database open = database;
        if (open != null && !isHealthy()) {
            open.shutdownImmediately();
        }
        if (forces != null) {
            forces.end();
        }
        connections.forEach(JdbcUtils::closeConnection);
        connections.clear();
        database = null;
        onClosed.run();
    }

    private boolean isGone() {
        return failure().filter(FileGoneException.class::isInstance).isPresent();
    }

    /** An open file lives on without its name, so no write would fail. */
    private boolean isMissing() {
        Object opened = identity;
        boolean missing = opened != null && !opened.equals(file.identity());
        if (missed.getAndSet(missing) != missing) {
            LOG.warn("The archive {} {}", file.path(), missing ? MISSING : "is back");
        }
        return missing;
    }

    private boolean isHealthy() {
        MVStore store = store();
        return store != null && store.getPanicException() == null && !store.isClosed();
    }

    private static boolean isClosed(Connection connection) {
        try {
            return connection.isClosed();
        } catch (SQLException broken) {
            return false;
        }
    }
}
