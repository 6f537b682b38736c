package dev.rollcall.service.platform.lifecycle;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.repository.NoRepositoryBean;

/** What the repository of each kind of entry has. */
@NoRepositoryBean
public interface EntryRepository<E extends ArchiveEntry> extends JpaRepository<E, String>, JpaSpecificationExecutor<E> {
    /** Holds the row until the open transaction ends. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<E> findLockedById(String id);
}
