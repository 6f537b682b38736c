package dev.rollcall.service.experiment;

import dev.rollcall.service.platform.storage.Ids;
import jakarta.persistence.EntityManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Puts new experiments in the archive and in the queue, as part of the caller's transaction. */
@Component
class Intake {
    private final ExperimentRepository repository;
    private final EntityManager entities;
    private final ExperimentDocuments documents;
    private final TrialQueue queue;

    Intake(ExperimentRepository repository, EntityManager entities, ExperimentDocuments documents, TrialQueue queue) {
        this.repository = repository;
        this.entities = entities;
        this.documents = documents;
        this.queue = queue;
    }

    void addAlone(String id, NewExperiment experiment) {
        queue.addAlone(store(null, Map.of(id, experiment)).get(0));
    }

    /** Ids go up, so the rows keep their order. */
    void addRows(String batchId, List<NewExperiment> rows, boolean urgent) {
        Map<String, NewExperiment> byId = new LinkedHashMap<>();
        rows.forEach(row -> byId.put(Ids.next(), row));
        queue.addRows(store(batchId, byId), urgent);
    }

    private List<Experiment> store(@Nullable String batchId, Map<String, NewExperiment> byId) {
        List<Experiment> rows = repository.saveAllAndFlush(byId.entrySet().stream()
                .map(one -> new Experiment(one.getKey(), batchId, one.getValue()))
                .toList());
        // Or each flush of a large batch would look through all its earlier rows.
        entities.clear();
        documents.add(byId);
        return rows;
    }
}
