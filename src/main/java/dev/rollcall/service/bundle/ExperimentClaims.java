package dev.rollcall.service.bundle;

import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.service.batch.Reproductions;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** What bundles said of imported experiments. */
@Component
class ExperimentClaims implements Reproductions {
    private static final int CLAIMS_PER_QUERY = 50;

    private final JdbcTemplate jdbc;
    private final ClaimTable table;

    ExperimentClaims(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
        this.table = new ClaimTable(jdbc, "imported_claim", "experiment_id", CLAIMS_PER_QUERY);
    }

    /** As part of the transaction that stored the batch. */
    void add(String batchId, List<String> ids, List<ClaimTable.Encoded> claims) {
        jdbc.update("INSERT INTO imported_batch (batch_id) VALUES (?)", batchId);
        table.add(ids, claims);
    }

    @Override
    public List<ResultRow> judge(String batchId, List<ResultRow> someRows) {
        return table.judge(someRows, (row, found) -> row.withReproduction(found.isEmpty(), found));
    }
}
