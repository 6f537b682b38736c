package dev.rollcall.service.experiment;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.table.Row;
import dev.rollcall.service.job.Claims;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.job.NewJob;
import dev.rollcall.service.platform.lifecycle.Facilities;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The life cycle of experiments. */
@Service
public class Experiments extends Jobs<ExperimentSpec, Experiment> {
    /** Documents the {@code id} in a route. */
    public static final String ID = "The experiment's id.";

    static final String ROUTE = "/api/v1/experiments";

    private final ExperimentDocuments documents;
    private final Results results;
    private final TrialQueue trials;
    private final ArchiveTotal total;

    Experiments(
            Facilities facilities,
            Claims claims,
            ExperimentRepository repository,
            ExperimentDocuments documents,
            Results results,
            TrialQueue trials,
            ArchiveTotal total) {
        super(JobKind.EXPERIMENTS, Experiment.class, repository, facilities, claims);
        this.documents = documents;
        this.results = results;
        this.trials = trials;
        this.total = total;
    }

    public ExperimentView view(String id) {
        return results.views(List.of(require(id)), Integer.MAX_VALUE).stream()
                .findFirst()
                .orElseThrow(() -> missing(id));
    }

    @Override
    public String spec(String id) {
        return documents.spec(id);
    }

    @Override
    public Map<String, Row> rows(List<String> ids) {
        return results.rows(ids);
    }

    @Override
    public void specs(List<String> ids, BiConsumer<String, String> action) {
        results.specs(ids, action);
    }

    @Override
    public void parameters(List<String> ids, BiConsumer<String, JsonNode> action) {
        for (List<String> some : LazyList.slices(ids)) {
            Map<String, String> stored = documents.parameters(some);
            some.stream()
                    .filter(stored::containsKey)
                    .forEach(id -> action.accept(id, JsonMapper.shared().readTree(stored.get(id))));
        }
    }

    @Override
    protected Experiment create(String id, @Nullable String batchId, NewJob accepted) {
        return new Experiment(id, batchId, accepted);
    }

    @Override
    protected void start(List<Experiment> saved, Map<String, NewJob> byId, boolean few) {
        documents.add(byId);
        total.add(saved.size());
        trials.add(saved, few);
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

    @Override
    public int deleteRows(List<String> ids) {
        int deleted = super.deleteRows(ids);
        total.add(-deleted);
        return deleted;
    }
}
