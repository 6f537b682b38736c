package dev.rollcall.service.experiment;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.Set;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** The labels of a batch, by which its rows are shown and found. It is never written. */
@Entity
@Table(name = "batch")
class OwningBatch {
    @Id
    String id = "";

    @Nullable
    String name;

    @Formula("(EXISTS (SELECT 1 FROM imported_batch i WHERE i.batch_id = id))")
    boolean imported;

    String searchText = "";

    @ElementCollection
    @CollectionTable(name = "batch_tag", joinColumns = @JoinColumn(name = "batch_id"))
    Set<String> tag = Set.of();
}
