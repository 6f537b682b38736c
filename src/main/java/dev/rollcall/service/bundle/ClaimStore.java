package dev.rollcall.service.bundle;

import dev.rollcall.lab.bundle.Bundle;
import dev.rollcall.lab.bundle.BundleRow;
import dev.rollcall.lab.bundle.Claim;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.service.batch.Reproductions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the claims of imported rows apart from their results, and compares the two whenever a row is read. */
@Component
class ClaimStore implements Reproductions {
    private static final int ENCODING_VERSION = 1;
    private static final int CHARACTERS_PER_INSERT = 1 << 19;

    private final JdbcClient jdbc;
    private final JdbcTemplate inserts;

    ClaimStore(JdbcClient jdbc, JdbcTemplate inserts) {
        this.jdbc = jdbc;
        this.inserts = inserts;
    }

    /** As part of the transaction that stored the bundle's rows under these ids. */
    void add(String batchId, List<String> experimentIds, Bundle bundle) {
        jdbc.sql("INSERT INTO imported_batch (batch_id) VALUES (?)")
                .param(batchId)
                .update();
        List<Object[]> pending = new ArrayList<>();
        int characters = 0;
        Iterator<BundleRow> rows = bundle.rows().iterator();
        for (String id : experimentIds) {
            Claim claim = rows.next().claim();
            if (claim != null) {
                String json = JsonMapper.shared().writeValueAsString(claim);
                pending.add(new Object[] {id, ENCODING_VERSION, json});
                characters += json.length();
            }
            if (characters > CHARACTERS_PER_INSERT) {
                insert(pending);
                characters = 0;
            }
        }
        insert(pending);
    }

    @Override
    public boolean isImport(String batchId) {
        return jdbc.sql("SELECT 1 FROM imported_batch WHERE batch_id = ?")
                .param(batchId)
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    @Override
    public List<ResultRow> judge(String batchId, List<ResultRow> someRows) {
        Map<String, Claim> claims = claimsOf(someRows.stream()
                .filter(row -> row.status() == Status.COMPLETED || row.status() == Status.FAILED)
                .map(ResultRow::experimentId)
                .toList());
        return someRows.stream()
                .map(row -> {
                    Claim claim = claims.get(row.experimentId());
                    if (claim == null) {
                        return row;
                    }
                    List<String> discrepancies = claim.discrepanciesWith(row.result(), row.error());
                    return row.withReproduction(discrepancies.isEmpty(), discrepancies);
                })
                .toList();
    }

    private void insert(List<Object[]> pending) {
        inserts.batchUpdate(
                "INSERT INTO imported_claim (experiment_id, encoding_version, claim) VALUES (?, ?, ?)", pending);
        pending.clear();
    }

    private Map<String, Claim> claimsOf(List<String> ids) {
        if (ids.isEmpty()) {
            return Map.of();
        }
        return jdbc
                .sql("SELECT experiment_id, encoding_version, claim FROM imported_claim WHERE experiment_id IN (:ids)")
                .param("ids", ids)
                .query((row, index) -> Map.entry(row.getString(1), decode(row.getInt(2), row.getString(3))))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static Claim decode(int version, String json) {
        if (version != ENCODING_VERSION) {
            throw new IllegalStateException(
                    "a stored claim has encoding version " + version + ", and this build reads " + ENCODING_VERSION);
        }
        return JsonMapper.shared().readValue(json, Claim.class);
    }
}
