package dev.rollcall.platform.web;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Tells a database that is away or overloaded, where trying again helps, from a bug, where it does not. */
final class Outages {
    /** SQLSTATE: connection lost, out of resources, and shut down by the operator. */
    private static final List<String> STATES = List.of("08", "53", "57P");

    private Outages() {}

    static boolean caused(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream().anyMatch(Outages::isOutage);
    }

    private static boolean isOutage(Throwable cause) {
        return cause instanceof CannotCreateTransactionException
                || cause instanceof DataAccessResourceFailureException
                || cause instanceof TransientDataAccessException
                || cause instanceof RecoverableDataAccessException
                || cause instanceof SQLTransientException
                || cause instanceof SQLRecoverableException
                || cause instanceof SQLNonTransientConnectionException
                || (cause instanceof SQLException sql && isOutage(sql));
    }

    private static boolean isOutage(SQLException failure) {
        // The pool has no SQLSTATE for a rollback on a connection that it has just found dead.
        return STATES.stream().anyMatch(String.valueOf(failure.getSQLState())::startsWith)
                || "Connection is closed".equals(failure.getMessage());
    }
}
