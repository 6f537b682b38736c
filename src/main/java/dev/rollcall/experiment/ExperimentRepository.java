package dev.rollcall.experiment;

import dev.rollcall.platform.queue.Status;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Finds experiments' rows. */
interface ExperimentRepository extends Repository<Experiment, String>, JpaSpecificationExecutor<Experiment> {
    @Query("select e from Experiment e where e.id in :ids")
    List<Experiment> findAll(Collection<String> ids);

    @Query("select e.id from Experiment e where e.batchId = :batchId order by e.batchId, e.id")
    List<String> idsInBatch(String batchId);

    boolean existsByStatusAndBatchId(Status status, String batchId);

    @Query("""
            select e.batchId, e.status, count(*), sum(e.done), sum(e.trials), max(e.finishedAt)
            from Experiment e where e.batchId in :batchIds group by e.batchId, e.status""")
    List<BatchRows.Tally> tally(Collection<String> batchIds);

    @Modifying
    @Query("""
            update Experiment e set e.status = dev.rollcall.platform.queue.Status.CANCELLED, e.finishedAt = :now
            where e.batchId = :batchId and e.finishedAt is null""")
    void cancelBatch(String batchId, Instant now);

    @Modifying
    @Query("delete from Experiment e where e.batchId = :batchId")
    int deleteBatch(String batchId);
}
