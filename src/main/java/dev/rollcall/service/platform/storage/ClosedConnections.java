package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;

/** Has the pool drop a connection to an H2 that has closed. By itself it does not know H2's codes for that. */
final class ClosedConnections implements SQLExceptionOverride {
    @java.lang.Override
    public Override adjudicate(SQLException failure) {
        return Outages.closedH2(failure) ? Override.MUST_EVICT : Override.CONTINUE_EVICT;
    }
}
