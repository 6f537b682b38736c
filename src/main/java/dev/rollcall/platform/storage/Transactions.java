package dev.rollcall.platform.storage;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs every write to the archive.
 *
 * <p>On H2 the writers take turns. Each commit there saves all tables as they stand, so with one writer a kill always
 * finds the file between two transactions, or within one that can be undone.
 */
@Component
public class Transactions {
    private final TransactionTemplate template;
    private final DataSource dataSource;
    private final JdbcTemplate jdbc;
    private final boolean embedded;
    private final ReentrantLock turn = new ReentrantLock(true);

    Transactions(PlatformTransactionManager manager, DataSource dataSource, JdbcTemplate jdbc) throws SQLException {
        this.template = new TransactionTemplate(manager);
        this.dataSource = dataSource;
        this.jdbc = jdbc;
        try (Connection connection = dataSource.getConnection()) {
            embedded = DatabaseDriver.fromJdbcUrl(connection.getMetaData().getURL()) == DatabaseDriver.H2;
        }
    }

    /** Runs the change in a transaction, or as part of the one that is open. */
    public <T> T write(Supplier<T> change) {
        takeTurn();
        try {
            return template.execute(transaction -> {
                if (!embedded && transaction.isNewTransaction()) {
                    // A node that freezes here must not hold its row locks against the others for ever.
                    jdbc.execute("SET LOCAL idle_in_transaction_session_timeout = '10s'");
                }
                return change.get();
            });
        } finally {
            endTurn();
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

    /** For a library that writes by itself: its connections join the open transaction, and take turns on H2. */
    public DataSource forWriters() {
        DataSource joining = new TransactionAwareDataSourceProxy(dataSource);
        if (!embedded) {
            return joining;
        }
        return new DelegatingDataSource(joining) {
            @Override
            public Connection getConnection() throws SQLException {
                takeTurn();
                try {
                    return endingTurnOnClose(super.getConnection());
                } catch (SQLException | RuntimeException | Error e) {
                    endTurn();
                    throw e;
                }
            }
        };
    }

    boolean isEmbedded() {
        return embedded;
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
                            endTurn();
                        }
                    }
                });
    }

    private void takeTurn() {
        if (embedded) {
            turn.lock();
        }
    }

    private void endTurn() {
        if (embedded) {
            turn.unlock();
        }
    }
}
