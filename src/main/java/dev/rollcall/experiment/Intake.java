package dev.rollcall.experiment;

import dev.rollcall.platform.queue.Lane;
import dev.rollcall.platform.queue.WorkQueue;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecWriter;
import jakarta.persistence.EntityManager;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Puts new experiments in the archive and in the queue, as part of the caller's transaction. */
@Component
class Intake {
    private final EntityManager entities;
    private final Texts texts;
    private final WorkQueue queue;

    Intake(EntityManager entities, Texts texts, WorkQueue queue) {
        this.entities = entities;
        this.texts = texts;
        this.queue = queue;
    }

    static Texts.Submitted prepare(String id, @Nullable String batchId, ExperimentSpec spec, String parameters) {
        String json = SpecWriter.toJson(spec);
        return new Texts.Submitted(new Experiment(id, batchId, spec, json.length()), json, parameters);
    }

    void add(List<Texts.Submitted> experiments, boolean urgent) {
        experiments.forEach(one -> entities.persist(one.row()));
        entities.flush();
        entities.clear();
        texts.add(experiments);
        queue.add(experiments.stream()
                .map(one -> Stretch.whole(one.row().trials, urgent).task(one.row().id, Lane.SHORT))
                .toList());
    }
}
