package dev.rollcall.service.platform.storage;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs every write to the archive. */
@Component
public class Transactions {
    private static final Duration POLL = Duration.ofMillis(100);

    private final TransactionTemplate template;
    private final ArchiveDatabase database;
    private final DataSource pool;
    private final JdbcTemplate jdbc;

    Transactions(PlatformTransactionManager manager, ArchiveDatabase database, DataSource pool, JdbcTemplate jdbc) {
        this.pool = pool;
        this.template = new TransactionTemplate(manager);
        this.database = database;
        this.jdbc = jdbc;
    }

    /**
     * Runs the change in a transaction, or as part of the one that is open.
     *
     * @throws WritesRefusedException if the disk is full
     */
    public <T> T write(Supplier<T> change) {
        database.takeTurn();
        try {
            requireWritable();
            T result = template.execute(transaction -> {
                if (database.isPostgres() && transaction.isNewTransaction()) {
                    // A node that freezes here must not hold its row locks against the others for ever.
                    jdbc.execute("SET LOCAL idle_in_transaction_session_timeout = '10s'");
                }
                return change.get();
            });
            // H2 reports no failure of a commit to a file that it has already closed.
            requireWritable();
            return result;
        } catch (RuntimeException failure) {
            requireWritable();
            throw Outages.filledPostgresDisk(failure) ? WritesRefusedException.diskFull() : failure;
        } finally {
            database.endTurn();
        }
    }

    public void write(Runnable change) {
        write(() -> {
            change.run();
            return true;
        });
    }

    /** Runs the action once the open transaction has committed. */
    public static void afterCommit(Runnable action) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                action.run();
            }
        });
    }

    /** Waits for as long as writes are refused, or until told to give up. */
    public void awaitWritable(BooleanSupplier giveUp) {
        while (database.refusal().isPresent() && !giveUp.getAsBoolean()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** For a library that writes by itself: a connection is a writer's turn, and waits while writes are refused. */
    public DataSource forWriters(BooleanSupplier giveUp) {
        return new DelegatingDataSource(pool) {
            @Override
            public Connection getConnection() throws SQLException {
                database.takeTurn();
                while (database.refusal().isPresent() && !giveUp.getAsBoolean()) {
                    database.endTurn();
                    awaitWritable(giveUp);
                    database.takeTurn();
                }
                try {
                    return endingTurnOnClose(committingByItself(super.getConnection()));
                } catch (SQLException | RuntimeException | Error e) {
                    database.endTurn();
                    throw e;
                }
            }
        };
    }

    private void requireWritable() {
        database.refusal().ifPresent(refusal -> {
            throw refusal;
        });
    }

    /** The library never commits, and the operator may have turned the pool's auto-commit off. */
    private static Connection committingByItself(Connection connection) throws SQLException {
        try {
            connection.setAutoCommit(true);
            return connection;
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
    }

    private Connection endingTurnOnClose(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    try {
                        return method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    } finally {
                        if (method.getName().equals("close")) {
                            database.endTurn();
                        }
                    }
                });
    }
}
