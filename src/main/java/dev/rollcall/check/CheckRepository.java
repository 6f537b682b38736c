package dev.rollcall.check;

import dev.rollcall.input.Names;
import dev.rollcall.platform.storage.Ids;
import dev.rollcall.platform.web.Problem;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Finds checks' rows. */
interface CheckRepository extends Repository<ArchivedCheck, String>, JpaSpecificationExecutor<ArchivedCheck> {
    Optional<ArchivedCheck> findById(String id);

    /** Every change to a check starts here, so changes take turns across nodes. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select c from ArchivedCheck c where c.id = :id")
    Optional<ArchivedCheck> lock(String id);

    default Optional<ArchivedCheck> lockUnended(String id) {
        return lock(id).filter(check -> !check.status.ended());
    }

    /** What the finder gives for an id from a URL, or a 404. */
    static ArchivedCheck require(String id, Function<String, Optional<ArchivedCheck>> finder) {
        return Optional.of(id)
                .filter(Ids::isWellFormed)
                .flatMap(finder)
                .orElseThrow(() -> Problem.notFound("There is no check " + Names.quote(id) + "."));
    }
}
