package dev.rollcall.service.experiment;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Wording;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.table.Row;
import dev.rollcall.lab.terms.SpecTerms;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.BatchRepository;
import dev.rollcall.service.job.Claims;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.job.NewJob;
import dev.rollcall.service.platform.lifecycle.Facilities;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The life cycle of experiments. Reading some takes a few queries however many they are, and leaves out any that have gone. */
@Service
public class Experiments extends Jobs<ExperimentSpec, Experiment> {
    /** Documents the {@code id} in a route. */
    public static final String ID = "The experiment's id.";

    static final String ROUTE = "/api/v1/experiments";

    private final ExperimentRepository experiments;
    private final BatchRepository batches;
    private final ExperimentDocuments documents;
    private final OutcomeStore outcomes;
    private final TrialQueue trials;
    private final ArchiveTotal total;

    Experiments(
            Facilities facilities,
            Claims claims,
            ExperimentRepository experiments,
            BatchRepository batches,
            ExperimentDocuments documents,
            OutcomeStore outcomes,
            TrialQueue trials,
            ArchiveTotal total) {
        super(JobKind.EXPERIMENTS, Experiment.class, experiments, facilities, claims);
        this.experiments = experiments;
        this.batches = batches;
        this.documents = documents;
        this.outcomes = outcomes;
        this.trials = trials;
        this.total = total;
    }

    public ExperimentView view(String id) {
        return views(List.of(require(id)), Integer.MAX_VALUE).stream()
                .findFirst()
                .orElseThrow(() -> missing(id));
    }

    /** Gives null for a spec of more than {@code maxSpecLength} characters. */
    List<ExperimentView> views(List<Experiment> some, int maxSpecLength) {
        Map<@Nullable String, Batch> owners = batches.of(some);
        Map<String, Row> rows = rowsOf(some);
        List<ExperimentView> views = new ArrayList<>();
        specsOf(some, (each, spec) -> {
            Row row = rows.get(each.id());
            if (row != null) {
                Wording wording = Wording.of(SpecTerms.of(spec), row.parameters());
                views.add(each.view(
                        row, owners.get(each.batchId()), spec.length() > maxSpecLength ? null : spec, wording));
            }
        });
        return views;
    }

    @Override
    public String spec(String id) {
        return documents.spec(id);
    }

    @Override
    public Map<String, Row> rows(List<String> ids) {
        return rowsOf(findAll(ids));
    }

    /** In the order of the ids. */
    List<Experiment> findAll(List<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : experiments.findAll(ids).stream()
                        .sorted(Comparator.comparingInt(each -> ids.indexOf(each.id())))
                        .toList();
    }

    Map<String, Row> rowsOf(List<Experiment> some) {
        List<String> ids = some.stream().map(Experiment::id).toList();
        Function<Experiment, OutcomeStore.Shown> figures = outcomes.of(some);
        Map<String, List<String>> discrepancies =
                claims.judge(some, each -> figures.apply(each).result());
        Map<String, String> warnings = documents.warnings(ids);
        Map<String, String> parameters = documents.parameters(ids);
        Map<String, Row> rows = new LinkedHashMap<>();
        for (Experiment each : some) {
            String id = each.id();
            if (parameters.containsKey(id)) {
                JsonNode values = JsonMapper.shared().readTree(parameters.get(id));
                List<String> warned = ExperimentDocuments.readWarnings(warnings.get(id));
                rows.put(id, each.row(values, figures.apply(each), warned, discrepancies.get(id)));
            }
        }
        return rows;
    }

    /** By id, the discrepancies of those that a bundle has made a claim about. It reads no other results. */
    Map<String, List<String>> discrepancies(List<Experiment> some) {
        return claims.judge(some, each -> outcomes.of(List.of(each)).apply(each).result());
    }

    @Override
    public void specs(List<String> ids, BiConsumer<String, String> action) {
        LazyList.slices(ids).forEach(some -> specsOf(findAll(some), (each, spec) -> action.accept(each.id(), spec)));
    }

    /** The short specs of a few experiments come in one query, and the long ones one by one. */
    void specsOf(List<Experiment> some, BiConsumer<Experiment, String> action) {
        Map<String, String> specs = documents.shortSpecs(some);
        for (Experiment each : some) {
            Optional.ofNullable(specs.get(each.id()))
                    .or(() -> documents.findSpec(each.id()))
                    .ifPresent(spec -> action.accept(each, spec));
        }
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
