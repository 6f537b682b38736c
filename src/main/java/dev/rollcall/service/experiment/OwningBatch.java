package dev.rollcall.service.experiment;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.Set;

/** The labels of a batch, for queries that find its rows by them. It is never loaded or written. */
@Entity
@Table(name = "batch")
class OwningBatch {
    @Id
    String id = "";

    String searchText = "";

    @ElementCollection
    @CollectionTable(name = "batch_tag", joinColumns = @JoinColumn(name = "batch_id"))
    Set<String> tag = Set.of();
}
