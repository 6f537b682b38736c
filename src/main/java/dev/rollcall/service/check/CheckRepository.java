package dev.rollcall.service.check;

import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.service.job.JobRepository;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Query;

/** The rows of checks. */
interface CheckRepository extends JobRepository<ArchivedCheck> {
    /** A check without its result, which can be long. */
    record Request(String id, String spec) {}

    List<ArchivedCheck> findByIdInOrderById(Collection<String> ids);

    /** Those that have an answer or will have one, the newest first. */
    @Query("""
            select c.id, c.spec from archived_check c
            where c.algorithm = :algorithm and c.n is not distinct from :n and c.pluginSuffix = :pluginSuffix
              and c.engineVersion = :engineVersion and (c.finishedAt is null or c.result is not null)
            order by c.id desc""")
    List<Request> answering(String algorithm, @Nullable Integer n, String pluginSuffix, int engineVersion);

    @Override
    @Query("""
            select c.batchId, c.status, count(*), count(c.result), count(*),
                   sum(case when c.holds = false then 1 else 0 end), max(c.finishedAt)
            from archived_check c where c.batchId in :batchIds group by c.batchId, c.status""")
    List<RowCounts> tally(Collection<String> batchIds);
}
