package dev.rollcall.trace;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores the traces of notable trials. */
@Component
public class TraceStore {
    private final JdbcClient jdbc;

    TraceStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void add(String id, int trial, byte[] packed) {
        jdbc.sql("INSERT INTO trial_trace (experiment_id, trial, packed) VALUES (?, ?, ?)")
                .params(id, trial, packed)
                .update();
    }

    Optional<StoredTrace> find(String id, int trial) {
        return jdbc.sql("SELECT packed FROM trial_trace WHERE experiment_id = ? AND trial = ?")
                .params(id, trial)
                .query((row, index) -> row.getBytes(1))
                .optional()
                .map(StoredTrace::unpack);
    }
}
