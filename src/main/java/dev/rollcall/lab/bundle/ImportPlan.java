package dev.rollcall.lab.bundle;

import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.sweep.BatchPlan;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The batch that runs a bundle again. */
record ImportPlan(
        Bundle bundle,
        @Nullable String name,
        List<String> tags,
        @Nullable String notes,
        List<String> varied) implements BatchPlan {
    /** Rows are taken to share their coins unless this is among their parameters. */
    static final String SEED = "seed";

    @Override
    public int size() {
        return bundle.size();
    }

    @Override
    public Iterable<Row> rows() {
        return () -> bundle.rows().map(this::row).iterator();
    }

    @Override
    public @Nullable ObjectNode request() {
        return null;
    }

    private Row row(BundleRow row) {
        ExperimentSpec spec = row.spec();
        ObjectNode parameters = row.parameters().objectNode();
        varied.forEach(path -> parameters.set(path, row.parameters().get(path)));
        if (varied.contains(SEED)) {
            parameters.put(SEED, spec.spec().seed());
        }
        Claim claim = row.claim();
        List<String> warnings = claim == null
                ? spec.warnings()
                : Stream.concat(spec.warnings().stream(), claim.remarks().stream())
                        .toList();
        return new Row(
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
