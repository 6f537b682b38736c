package dev.rollcall.service.experiment;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.run.Status;
import dev.rollcall.service.platform.lifecycle.EntryRepository;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;

/** The rows of experiments. Every writer of several locks them in the order of their ids, so that two cannot deadlock. */
public interface ExperimentRepository extends EntryRepository<Experiment> {
    /** In the order of their ids, without any that have gone. */
    default List<Experiment> findAll(Collection<String> ids) {
        return findAllIn(ids.toArray(String[]::new));
    }

    default List<Experiment> lockAll(Collection<String> ids) {
        return lockAllIn(ids.toArray(String[]::new));
    }

    /** One text for any number of ids, so that neither Hibernate nor the database has to translate it again. */
    @NativeQuery("SELECT * FROM experiment WHERE id = ANY(:ids) ORDER BY id")
    List<Experiment> findAllIn(String[] ids);

    @NativeQuery("SELECT * FROM experiment WHERE id = ANY(:ids) ORDER BY id FOR UPDATE")
    List<Experiment> lockAllIn(String[] ids);

    @Query("select e.id from Experiment e where e.batchId = :batchId order by e.batchId, e.id")
    List<String> idsInBatch(String batchId);

    @NativeQuery(
            "SELECT id FROM experiment WHERE batch_id = :batchId AND finished_at IS NULL ORDER BY batch_id, id FOR UPDATE")
    List<String> lockUnendedInBatch(String batchId);

    @NativeQuery("SELECT id FROM experiment WHERE batch_id = :batchId ORDER BY batch_id, id FOR UPDATE")
    List<String> lockAllInBatch(String batchId);

    boolean existsByStatusAndBatchId(Status status, String batchId);

    @Query("select distinct e.algorithm from Experiment e")
    List<String> algorithms();

    @Query("select distinct e.adversary from Experiment e")
    List<String> adversaries();

    @Query("""
            select e.batchId, e.status, count(*), sum(e.done), sum(e.trials), sum(e.violations), max(e.finishedAt)
            from Experiment e where e.batchId in :batchIds group by e.batchId, e.status""")
    List<RowCounts> tally(Collection<String> batchIds);

    @Modifying
    @Query(
            "update Experiment e set e.status = :status, e.finishedAt = :now where e.batchId = :batchId and e.finishedAt is null")
    void endBatch(String batchId, Status status, Instant now);

    /** Native, since Hibernate would first delete the tags, which the database does by itself. */
    @Modifying
    @NativeQuery("DELETE FROM experiment WHERE batch_id = :batchId")
    int deleteBatch(String batchId);
}
