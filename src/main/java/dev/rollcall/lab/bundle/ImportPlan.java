package dev.rollcall.lab.bundle;

import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.sweep.CheckBatchPlan;
import dev.rollcall.lab.sweep.Plan;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The batch that runs a bundle again. Reading a large bundle takes minutes, so whoever else needs its rows is told of
 * each through {@code onRead}, as the batch is walked.
 *
 * @param <S> the spec of a row
 * @param <R> a row of the batch
 */
public abstract class ImportPlan<S, R> implements Plan<R> {
    /** Rows are taken to share their coins unless this is among their parameters. */
    private static final String SEED = "seed";

    private final Bundle<S> bundle;
    private final List<String> varied;
    private final Consumer<BundleRow<?>> onRead;

    private ImportPlan(Bundle<S> bundle, Consumer<BundleRow<?>> onRead) {
        this.onRead = onRead;
        this.bundle = bundle;
        this.varied = Stream.concat(bundle.varied().stream(), bundle.seedsDiffer() ? Stream.of(SEED) : Stream.of())
                .distinct()
                .toList();
    }

    public static BatchPlan ofExperiments(Bundle<ExperimentSpec> bundle, Consumer<BundleRow<?>> onRead) {
        return new OfExperiments(bundle, onRead);
    }

    public static CheckBatchPlan ofChecks(Bundle<CheckRequest> bundle, Consumer<BundleRow<?>> onRead) {
        return new OfChecks(bundle, onRead);
    }

    abstract R row(BundleRow<S> row, ObjectNode parameters);

    @Override
    public @Nullable String name() {
        return bundle.labels().name();
    }

    @Override
    public List<String> tags() {
        return bundle.labels().tags();
    }

    @Override
    public @Nullable String notes() {
        return bundle.labels().notes();
    }

    @Override
    public List<String> varied() {
        return varied;
    }

    @Override
    public int size() {
        return bundle.size();
    }

    @Override
    public Iterable<R> rows() {
        return () -> bundle.rows().map(this::row).iterator();
    }

    @Override
    public @Nullable ObjectNode request() {
        return null;
    }

    private R row(BundleRow<S> row) {
        onRead.accept(row);
        ObjectNode parameters = row.parameters().objectNode();
        varied.forEach(path -> parameters.set(path, row.parameters().get(path)));
        return row(row, parameters);
    }

    private static final class OfExperiments extends ImportPlan<ExperimentSpec, BatchPlan.Row> implements BatchPlan {
        OfExperiments(Bundle<ExperimentSpec> bundle, Consumer<BundleRow<?>> onRead) {
            super(bundle, onRead);
        }

        @Override
        BatchPlan.Row row(BundleRow<ExperimentSpec> row, ObjectNode parameters) {
            ExperimentSpec spec = row.spec();
            if (parameters.has(SEED)) {
                parameters.put(SEED, spec.spec().seed());
            }
            Claim claim = row.claim();
            List<String> warnings = claim == null
                    ? spec.warnings()
                    : Stream.concat(spec.warnings().stream(), claim.remarks().stream())
                            .toList();
            return new BatchPlan.Row(
                    parameters,
                    new ExperimentSpec(
                            spec.name(),
                            spec.tags(),
                            spec.notes(),
                            spec.trials(),
                            spec.precision(),
                            spec.spec(),
                            warnings));
        }
    }

    private static final class OfChecks extends ImportPlan<CheckRequest, CheckBatchPlan.Row> implements CheckBatchPlan {
        OfChecks(Bundle<CheckRequest> bundle, Consumer<BundleRow<?>> onRead) {
            super(bundle, onRead);
        }

        @Override
        CheckBatchPlan.Row row(BundleRow<CheckRequest> row, ObjectNode parameters) {
            return new CheckBatchPlan.Row(parameters, row.spec());
        }
    }
}
