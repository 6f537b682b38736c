package dev.rollcall.service.experiment;

import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.spec.SpecWriter;
import jakarta.persistence.EntityManager;
import java.util.List;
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

    static ExperimentDocuments.Submitted prepare(
            String id, @Nullable String batchId, ExperimentSpec spec, String parameters) {
        String json = SpecWriter.toJson(spec);
        return new ExperimentDocuments.Submitted(
                new Experiment(id, batchId, spec, json.length()), json, parameters, spec.warnings());
    }

    void addAlone(ExperimentDocuments.Submitted experiment) {
        store(List.of(experiment));
        queue.addAlone(experiment.row());
    }

    void addRows(List<ExperimentDocuments.Submitted> rows, boolean urgent) {
        store(rows);
        queue.addRows(rows.stream().map(ExperimentDocuments.Submitted::row).toList(), urgent);
    }

    private void store(List<ExperimentDocuments.Submitted> experiments) {
        repository.saveAllAndFlush(
                experiments.stream().map(ExperimentDocuments.Submitted::row).toList());
        // Or each flush of a large batch would look through all its earlier rows.
        entities.clear();
        documents.add(experiments);
    }
}
