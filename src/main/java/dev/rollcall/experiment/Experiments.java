package dev.rollcall.experiment;

import dev.rollcall.platform.queue.Status;
import dev.rollcall.platform.queue.WorkQueue;
import dev.rollcall.platform.storage.Submissions;
import dev.rollcall.platform.storage.Transactions;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Submits, shows, cancels and deletes single experiments. */
@Service
class Experiments {
    private final ExperimentRepository repository;
    private final Intake intake;
    private final Texts texts;
    private final ArchiveTotal total;
    private final WorkQueue queue;
    private final Submissions submissions;
    private final Transactions transactions;

    Experiments(
            ExperimentRepository repository,
            Intake intake,
            Texts texts,
            ArchiveTotal total,
            WorkQueue queue,
            Submissions submissions,
            Transactions transactions) {
        this.repository = repository;
        this.intake = intake;
        this.texts = texts;
        this.total = total;
        this.queue = queue;
        this.submissions = submissions;
        this.transactions = transactions;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        ExperimentSpec spec = SpecReader.read(body);
        return submissions.once(idempotencyKey, "experiment", body, id -> {
            queue.admit(1);
            intake.add(List.of(Intake.prepare(id, null, spec, "{}")), true);
            total.add(1);
        });
    }

    boolean hasEnded(String id) {
        return repository.require(id).status.ended();
    }

    ExperimentView view(String id) {
        Experiment row = repository.require(id);
        String result =
                row.status == Status.COMPLETED ? texts.results(List.of(id)).get(id) : null;
        return ExperimentView.of(row, texts.spec(id), result);
    }

    /** Leaves one that has ended as it is. */
    void cancel(String id) {
        transactions.write(() -> {
            Experiment experiment = lock(id);
            if (!experiment.status.ended()) {
                experiment.end(Status.CANCELLED);
                queue.drop(List.of(id));
            }
        });
    }

    void delete(String id) {
        transactions.write(() -> {
            lock(id);
            queue.drop(List.of(id));
            submissions.forget(id);
            total.add(-repository.deleteOne(id));
        });
    }

    private Experiment lock(String id) {
        return repository.lock(id).orElseThrow(() -> ExperimentRepository.missing(id));
    }
}
