package dev.rollcall.service.bundle;

import dev.rollcall.lab.table.CheckRow;
import dev.rollcall.service.check.CheckReproductions;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** What bundles said of imported checks. */
@Component
class CheckClaims implements CheckReproductions {
    /** One may take megabytes. */
    private static final int CLAIMS_PER_QUERY = 2;

    private final ClaimTable table;

    CheckClaims(JdbcTemplate jdbc) {
        this.table = new ClaimTable(jdbc, "imported_check_claim", "check_id", CLAIMS_PER_QUERY);
    }

    /** As part of the transaction that stored the checks. */
    void add(List<String> ids, List<ClaimTable.Encoded> claims) {
        table.add(ids, claims);
    }

    @Override
    public List<CheckRow> judge(String batchId, List<CheckRow> someRows) {
        return table.judge(someRows, (row, found) -> row.withReproduction(found.isEmpty(), found));
    }
}
