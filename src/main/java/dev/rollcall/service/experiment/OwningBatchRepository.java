package dev.rollcall.service.experiment;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads what experiments show of their batches, and are found by. */
interface OwningBatchRepository extends Repository<OwningBatch, String> {
    List<OwningBatch> findByIdIn(Collection<String> ids);

    /** By id, the batches that these are rows of. */
    default Map<@Nullable String, OwningBatch> of(List<Experiment> rows) {
        Set<String> ids =
                rows.stream().map(Experiment::batchId).filter(Objects::nonNull).collect(Collectors.toSet());
        Map<@Nullable String, OwningBatch> batches = new HashMap<>();
        if (!ids.isEmpty()) {
            findByIdIn(ids).forEach(batch -> batches.put(batch.id, batch));
        }
        return batches;
    }

    @Query("select count(*) > 0 from OwningBatch b join b.tag t where t = :tag")
    boolean existsWithTag(String tag);
}
