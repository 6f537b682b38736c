package dev.rollcall.service.experiment;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.run.Status;
import jakarta.persistence.EntityManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds and changes many experiments' rows at once. */
@Component
public class ExperimentRepository {
    private final EntityManager entities;
    private final JdbcClient jdbc;

    ExperimentRepository(EntityManager entities, JdbcClient jdbc) {
        this.entities = entities;
        this.jdbc = jdbc;
    }

    /** In the order of their ids, without any that have gone. */
    public List<Experiment> findAll(Collection<String> ids) {
        return find(ids, "");
    }

    /** Every writer of several rows locks them in the order of their ids, so that two cannot deadlock. */
    public List<Experiment> lockAll(Collection<String> ids) {
        return find(ids, " FOR UPDATE");
    }

    List<String> idsInBatch(String batchId) {
        return ids("SELECT id FROM experiment WHERE batch_id = ? ORDER BY batch_id, id", batchId);
    }

    List<String> lockUnendedInBatch(String batchId) {
        return ids(
                "SELECT id FROM experiment WHERE batch_id = ? AND finished_at IS NULL ORDER BY batch_id, id FOR UPDATE",
                batchId);
    }

    List<String> lockAllInBatch(String batchId) {
        return ids("SELECT id FROM experiment WHERE batch_id = ? ORDER BY batch_id, id FOR UPDATE", batchId);
    }

    boolean hasInBatch(Status status, String batchId) {
        return exists("experiment WHERE status = ? AND batch_id = ?", status.toString(), batchId);
    }

    boolean isTagOfABatch(String tag) {
        return exists("batch_tag WHERE tag = ?", tag);
    }

    List<RowCounts> tally(Collection<String> batchIds) {
        return jdbc.sql("""
                        SELECT batch_id, status, COUNT(*), SUM(done), SUM(trials), SUM(violations), MAX(finished_at)
                        FROM experiment WHERE batch_id IN (:ids) GROUP BY batch_id, status""")
                .param("ids", batchIds)
                .query((row, index) -> tally(row))
                .list();
    }

    void cancelBatch(String batchId, Instant now) {
        jdbc.sql("UPDATE experiment SET status = ?, finished_at = ? WHERE batch_id = ? AND finished_at IS NULL")
                .params(Status.CANCELLED.toString(), now.atOffset(ZoneOffset.UTC), batchId)
                .update();
    }

    int deleteBatch(String batchId) {
        return jdbc.sql("DELETE FROM experiment WHERE batch_id = ?")
                .param(batchId)
                .update();
    }

    /** One text for any number of ids, so that neither Hibernate nor the database has to translate it again. */
    private List<Experiment> find(Collection<String> ids, String lock) {
        List<?> rows = entities.createNativeQuery(
                        "SELECT * FROM experiment WHERE id = ANY(?) ORDER BY id" + lock, Experiment.class)
                .setParameter(1, ids.toArray(String[]::new))
                .getResultList();
        return rows.stream().map(Experiment.class::cast).toList();
    }

    private boolean exists(String rows, Object... parameters) {
        return !jdbc.sql("SELECT 1 FROM " + rows + " FETCH FIRST 1 ROW ONLY")
                .params(parameters)
                .query()
                .singleColumn()
                .isEmpty();
    }

    private List<String> ids(String sql, String batchId) {
        return jdbc.sql(sql)
                .param(batchId)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private static RowCounts tally(ResultSet row) throws SQLException {
        OffsetDateTime finishedAt = row.getObject(7, OffsetDateTime.class);
        return new RowCounts(
                row.getString(1),
                Status.named(row.getString(2)),
                row.getLong(3),
                row.getLong(4),
                row.getLong(5),
                row.getLong(6),
                finishedAt == null ? null : finishedAt.toInstant());
    }
}
