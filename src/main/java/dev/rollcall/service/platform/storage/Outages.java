package dev.rollcall.service.platform.storage;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.hibernate.TransactionException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionTimedOutException;

/** Tells a database that is away or overloaded, where trying again helps, from a bug, where it does not. */
public final class Outages {
    /** SQLSTATE: connection lost, deadlock or conflict, out of resources, timed out or shut down, and waited too long. */
    private static final List<String> STATES = List.of("08", "40", "53", "57", "55P03", "25P03", "25P04");

    private static final String DISK_FULL = "53100";

    private static final Set<Integer> H2_CLOSED =
            Set.of(ErrorCode.OBJECT_CLOSED, ErrorCode.DATABASE_IS_CLOSED, ErrorCode.DATABASE_CALLED_AT_SHUTDOWN);
    private static final Set<Integer> H2_STORE_CLOSED =
            Set.of(DataUtils.ERROR_CLOSED, DataUtils.ERROR_READING_FAILED, DataUtils.ERROR_WRITING_FAILED);

    private Outages() {}

    public static boolean caused(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream().anyMatch(Outages::isOutage);
    }

    static boolean filledPostgresDisk(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream()
                .anyMatch(cause -> cause instanceof SQLException sql && DISK_FULL.equals(sql.getSQLState()));
    }

    static boolean closedH2(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream().anyMatch(Outages::isClosedH2);
    }

    private static boolean isOutage(Throwable cause) {
        return cause instanceof CannotCreateTransactionException
                || cause instanceof TransactionTimedOutException
                || (cause instanceof TransactionException
                        && String.valueOf(cause.getMessage()).matches("(?i).*timeout expired.*"))
                || cause instanceof DataAccessResourceFailureException
                || cause instanceof TransientDataAccessException
                || cause instanceof RecoverableDataAccessException
                || cause instanceof SQLTransientException
                || cause instanceof SQLRecoverableException
                || cause instanceof SQLNonTransientConnectionException
                || (cause instanceof SQLException sql && isOutage(sql))
                || isClosedH2(cause);
    }

    private static boolean isOutage(SQLException failure) {
        // The pool has no SQLSTATE for a rollback on a connection that it has just found dead.
        return STATES.stream().anyMatch(String.valueOf(failure.getSQLState())::startsWith)
                || "Connection is closed".equals(failure.getMessage());
    }

    private static boolean isClosedH2(Throwable cause) {
        return (cause instanceof SQLException sql && H2_CLOSED.contains(sql.getErrorCode()))
                || (cause instanceof MVStoreException store && H2_STORE_CLOSED.contains(store.getErrorCode()));
    }
}
