package dev.rollcall.service.experiment;

import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads what experiments show of their batches, and are found by. */
interface OwningBatchRepository extends Repository<OwningBatch, String> {
    List<OwningBatch> findByIdIn(Collection<String> ids);

    @Query("select count(*) > 0 from OwningBatch b join b.tag t where t = :tag")
    boolean existsWithTag(String tag);
}
