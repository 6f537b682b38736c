package dev.rollcall.service.job;

import dev.rollcall.lab.bundle.Claim;
import dev.rollcall.lab.run.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Keeps what bundles said of imported jobs apart from their results, and compares the two whenever a job is read. */
@Component
public class Claims {
    private static final int ENCODING_VERSION = 1;

    private final JdbcClient jdbc;

    Claims(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(String batchId, Map<String, NewJob> byId) {
        var rows = jdbc.sql("INSERT INTO bundle_claim (job_id, batch_id, encoding_version, claim) VALUES (?, ?, ?, ?)")
                .batch();
        byId.forEach((id, job) -> {
            if (job.claim() != null) {
                rows.entry(List.of(id, batchId, ENCODING_VERSION, job.claim()));
            }
        });
        rows.update();
    }

    void remove(String jobId) {
        jdbc.sql("DELETE FROM bundle_claim WHERE job_id = ?").param(jobId).update();
    }

    /** By id, the discrepancies of those of a few jobs that have a claim, and have completed or failed. */
    public <J extends Job> Map<String, List<String>> judge(List<J> jobs, Function<J, @Nullable String> resultOf) {
        Map<String, J> ended = jobs.stream()
                .filter(job ->
                        job.batchId() != null && (job.status() == Status.COMPLETED || job.status() == Status.FAILED))
                .collect(Collectors.toMap(Job::id, job -> job));
        Map<String, List<String>> found = new HashMap<>();
        for (String id : claimed(ended.keySet())) {
            J job = Objects.requireNonNull(ended.get(id));
            read(id).ifPresent(claim -> found.put(id, claim.discrepanciesWith(resultOf.apply(job), job.error())));
        }
        return found;
    }

    private List<String> claimed(Set<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : jdbc.sql("SELECT job_id FROM bundle_claim WHERE job_id IN (:ids)")
                        .param("ids", ids)
                        .query((row, index) -> row.getString(1))
                        .list();
    }

    /** One at a time, since a claim may take megabytes. */
    private Optional<Claim> read(String id) {
        return jdbc.sql("SELECT encoding_version, claim FROM bundle_claim WHERE job_id = ?")
                .param(id)
                .query((row, index) -> decode(row.getInt(1), row.getString(2)))
                .optional();
    }

    private static Claim decode(int version, String json) {
        if (version != ENCODING_VERSION) {
            throw new IllegalStateException(
                    "a stored claim has encoding version " + version + ", and this build reads " + ENCODING_VERSION);
        }
        return JsonMapper.shared().readValue(json, Claim.class);
    }
}
