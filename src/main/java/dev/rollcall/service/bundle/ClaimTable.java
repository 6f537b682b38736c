package dev.rollcall.service.bundle;

import dev.rollcall.lab.bundle.Claim;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.table.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

/**
 * Keeps the claims of imported rows apart from their results, and compares the two whenever a row is read.
 *
 * @param key the column with a row's id
 * @param claimsPerQuery as many as fit in memory together
 */
record ClaimTable(JdbcTemplate jdbc, String table, String key, int claimsPerQuery) {
    private static final int ENCODING_VERSION = 1;
    private static final int CHARACTERS_PER_INSERT = 1 << 19;

    /** @param json null for a row without a result */
    record Encoded(@Nullable String json) {
        static Encoded of(@Nullable Claim claim) {
            return new Encoded(claim == null ? null : JsonMapper.shared().writeValueAsString(claim));
        }
    }

    /** As part of the transaction that stored the bundle's rows under these ids. */
    void add(List<String> ids, List<Encoded> claims) {
        List<Object[]> pending = new ArrayList<>();
        int characters = 0;
        for (int row = 0; row < ids.size(); row++) {
            String json = claims.get(row).json;
            if (json != null) {
                pending.add(new Object[] {ids.get(row), ENCODING_VERSION, json});
                characters += json.length();
            }
            if (characters > CHARACTERS_PER_INSERT || row == ids.size() - 1) {
                jdbc.batchUpdate(
                        "INSERT INTO " + table + " (" + key + ", encoding_version, claim) VALUES (?, ?, ?)", pending);
                pending.clear();
                characters = 0;
            }
        }
    }

    /** The same rows, of which those that have ended and have a claim are {@code marked} with their discrepancies. */
    <R extends TableRow> List<R> judge(List<R> rows, BiFunction<R, List<String>, R> marked) {
        List<R> judged = new ArrayList<>();
        for (int first = 0; first < rows.size(); first += claimsPerQuery) {
            List<R> some = rows.subList(first, Math.min(rows.size(), first + claimsPerQuery));
            Map<String, Claim> claims = claimsOf(some.stream()
                    .filter(row -> row.status() == Status.COMPLETED || row.status() == Status.FAILED)
                    .map(TableRow::id)
                    .toList());
            for (R row : some) {
                Claim claim = claims.get(row.id());
                judged.add(claim == null ? row : marked.apply(row, claim.discrepanciesWith(row.result(), row.error())));
            }
        }
        return judged;
    }

    private Map<String, Claim> claimsOf(List<String> ids) {
        Map<String, Claim> claims = new HashMap<>();
        if (!ids.isEmpty()) {
            JdbcClient.create(jdbc)
                    .sql("SELECT " + key + ", encoding_version, claim FROM " + table + " WHERE " + key + " IN (:ids)")
                    .param("ids", ids)
                    .query(row -> {
                        claims.put(row.getString(1), decode(row.getInt(2), row.getString(3)));
                    });
        }
        return claims;
    }

    private static Claim decode(int version, String json) {
        if (version != ENCODING_VERSION) {
            throw new IllegalStateException(
                    "a stored claim has encoding version " + version + ", and this build reads " + ENCODING_VERSION);
        }
        return JsonMapper.shared().readValue(json, Claim.class);
    }
}
