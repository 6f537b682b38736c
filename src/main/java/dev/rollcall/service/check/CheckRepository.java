package dev.rollcall.service.check;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.run.Status;
import dev.rollcall.service.platform.lifecycle.EntryRepository;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;

/** The rows of checks. Every writer of several locks them in the order of their ids, so that two cannot deadlock. */
interface CheckRepository extends EntryRepository<ArchivedCheck> {
    /** A check without its result, which can be long. */
    record Request(String id, String spec) {}

    List<ArchivedCheck> findByIdInOrderById(Collection<String> ids);

    @Query("select distinct c.algorithm from ArchivedCheck c")
    List<String> algorithms();

    /** Those that have an answer or will have one, the newest first. */
    @Query("""
            select c.id, c.spec from ArchivedCheck c
            where c.algorithm = :algorithm and c.n = :n and c.pluginSuffix = :pluginSuffix
              and c.engineVersion = :engineVersion and (c.finishedAt is null or c.result is not null)
            order by c.id desc""")
    List<Request> answering(String algorithm, int n, String pluginSuffix, int engineVersion);

    @Query("select c.id from ArchivedCheck c where c.batchId = :batchId order by c.id")
    List<String> idsInBatch(String batchId);

    @NativeQuery("SELECT id FROM archived_check WHERE batch_id = :batchId ORDER BY id FOR UPDATE")
    List<String> lockAllInBatch(String batchId);

    boolean existsByStatusAndBatchId(Status status, String batchId);

    @Query("""
            select c.batchId, c.status, count(*), count(c.result), count(*),
                   sum(case when c.holds = false then 1 else 0 end), max(c.finishedAt)
            from ArchivedCheck c where c.batchId in :batchIds group by c.batchId, c.status""")
    List<RowCounts> tally(Collection<String> batchIds);

    @Modifying
    @Query(
            "update ArchivedCheck c set c.status = :status, c.finishedAt = :now where c.batchId = :batchId and c.finishedAt is null")
    void endBatch(String batchId, Status status, Instant now);

    /** Native, since Hibernate would first delete the tags, which the database does by itself. */
    @Modifying
    @NativeQuery("DELETE FROM archived_check WHERE batch_id = :batchId")
    void deleteBatch(String batchId);
}
