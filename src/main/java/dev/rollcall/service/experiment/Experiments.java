package dev.rollcall.service.experiment;

import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.spec.SpecReader;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.JobLifeCycle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** The life cycle of single experiments. */
@Service
public class Experiments extends JobLifeCycle<Experiment> {
    /** Documents the {@code id} in a route. */
    public static final String ID = "The experiment's id.";

    static final String KIND = "experiment";
    static final String ROUTE = "/api/v1/experiments";

    private final Intake intake;
    private final ExperimentDocuments documents;
    private final ExperimentViews views;
    private final ArchiveTotal total;

    Experiments(
            Facilities facilities,
            ExperimentRepository repository,
            Intake intake,
            ExperimentDocuments documents,
            ExperimentViews views,
            ArchiveTotal total) {
        super(facilities, repository, KIND, ROUTE);
        this.intake = intake;
        this.documents = documents;
        this.views = views;
        this.total = total;
    }

    String submit(JsonNode body, @Nullable String idempotencyKey) {
        NewExperiment experiment = NewExperiment.of(SpecReader.read(body), "{}");
        return accept(body, idempotencyKey, 1, id -> {
            intake.addAlone(id, experiment);
            total.add(1);
        });
    }

    public ExperimentView view(String id) {
        return views.of(List.of(require(id)), Integer.MAX_VALUE).stream()
                .findFirst()
                .orElseThrow(() -> missing(id));
    }

    /** The spec as JSON, or a 404. */
    String spec(String id) {
        return documents.spec(id);
    }

    @Override
    protected void relabelled(Experiment experiment) {
        String spec = experiment.labels().writeInto(documents.spec(experiment.id()));
        documents.replaceSpec(experiment.id(), spec);
        experiment.specLength = spec.length();
    }

    @Override
    protected void remove(Experiment experiment) {
        super.remove(experiment);
        total.add(-1);
    }
}
