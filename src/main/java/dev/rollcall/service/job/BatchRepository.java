package dev.rollcall.service.job;

import dev.rollcall.service.platform.lifecycle.EntryRepository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Query;

/** The batches of both kinds. */
public interface BatchRepository extends EntryRepository<Batch> {
    /** By id, the batches that these are rows of. */
    default Map<@Nullable String, Batch> of(List<? extends Job> rows) {
        Set<String> ids =
                rows.stream().map(Job::batchId).filter(Objects::nonNull).collect(Collectors.toSet());
        Map<@Nullable String, Batch> batches = new HashMap<>();
        findAllById(ids).forEach(batch -> batches.put(batch.id(), batch));
        return batches;
    }

    @Query("select count(*) > 0 from Batch b join b.tag t where t = :tag")
    boolean existsWithTag(String tag);
}
