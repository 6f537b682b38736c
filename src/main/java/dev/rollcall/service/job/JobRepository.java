package dev.rollcall.service.job;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.run.Status;
import dev.rollcall.service.platform.lifecycle.EntryRepository;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.NoRepositoryBean;

/** The rows of one kind of job. Every writer of several locks them in the order of their ids, so that two cannot deadlock. */
@NoRepositoryBean
public interface JobRepository<J extends Job> extends EntryRepository<J> {
    @Query("select distinct j.algorithm from #{#entityName} j")
    List<String> algorithms();

    @Query("select j.id from #{#entityName} j where j.batchId = :batchId order by j.batchId, j.id")
    List<String> idsInBatch(String batchId);

    @Query("select j.id from #{#entityName} j where j.batchId = :batchId and j.status in :statuses order by j.id")
    List<String> idsInBatch(String batchId, List<Status> statuses, Limit limit);

    boolean existsByStatusAndBatchId(Status status, String batchId);

    List<RowCounts> tally(Collection<String> batchIds);

    /** Holds these rows until the open transaction ends. */
    @NativeQuery("SELECT id FROM #{#entityName} WHERE id = ANY(:ids) ORDER BY id FOR UPDATE")
    List<String> lockIds(String[] ids);

    @Modifying
    @Query(
            "update #{#entityName} j set j.status = :status, j.finishedAt = :now where j.id in :ids and j.finishedAt is null")
    void end(List<String> ids, Status status, Instant now);

    /** It is native, since Hibernate would first delete the tags, which the database does by itself. */
    @Modifying
    @NativeQuery("DELETE FROM #{#entityName} WHERE id = ANY(:ids)")
    int deleteIds(String[] ids);
}
