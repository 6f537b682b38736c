package dev.rollcall.batch;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Finds batches' rows. */
interface BatchRepository extends Repository<Batch, String>, JpaSpecificationExecutor<Batch> {
    Optional<Batch> findById(String id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select b from Batch b where b.id = :id")
    Optional<Batch> lock(String id);

    void delete(Batch batch);
}
