package dev.rollcall.experiment;

import dev.rollcall.platform.lifecycle.Facilities;
import dev.rollcall.platform.lifecycle.JobLifeCycle;
import dev.rollcall.platform.queue.Status;
import dev.rollcall.spec.ExperimentSpec;
import dev.rollcall.spec.SpecReader;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** The life cycle of single experiments. */
@Service
public class Experiments extends JobLifeCycle<Experiment> {
    /** Documents the {@code id} in a route. */
    public static final String ID = "The experiment's id.";

    static final String ROUTE = "/api/v1/experiments";

    private final Intake intake;
    private final ExperimentDocuments documents;
    private final ArchiveTotal total;

    Experiments(Facilities facilities, Intake intake, ExperimentDocuments documents, ArchiveTotal total) {
        super(facilities, Experiment.class, "experiment", ROUTE);
        this.intake = intake;
        this.documents = documents;
        this.total = total;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        ExperimentSpec spec = SpecReader.read(body);
        return accept(body, idempotencyKey, 1, id -> {
            intake.add(List.of(Intake.prepare(id, null, spec, "{}")), true);
            total.add(1);
        });
    }

    public ExperimentView view(String id) {
        Experiment row = require(id);
        String result = row.status() == Status.COMPLETED
                ? documents.results(List.of(id)).get(id)
                : null;
        return ExperimentView.of(row, spec(id), result);
    }

    /** The spec as JSON, or a 404. */
    String spec(String id) {
        return Optional.ofNullable(documents.specs(List.of(id)).get(id)).orElseThrow(() -> missing(id));
    }

    @Override
    protected void remove(Experiment experiment) {
        super.remove(experiment);
        total.add(-1);
    }
}
