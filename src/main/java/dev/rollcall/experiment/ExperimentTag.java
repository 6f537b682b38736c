package dev.rollcall.experiment;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;

/** One tag of one experiment, for filtering by tag. */
@Entity
@IdClass(ExperimentTag.Key.class)
class ExperimentTag {
    @Id
    String experimentId = "";

    @Id
    String tag = "";

    record Key(String experimentId, String tag) {}
}
