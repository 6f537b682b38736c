package dev.rollcall.service.bundle;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.run.ExperimentView;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.experiment.Results;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Problem;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Service;

/** Writes archived work as a bundle, with its specs and results as they are stored. */
@Service
class Exports {
    private final Experiments experiments;
    private final Batches batches;
    private final BatchRows rows;
    private final Results results;

    Exports(Experiments experiments, Batches batches, BatchRows rows, Results results) {
        this.experiments = experiments;
        this.batches = batches;
        this.rows = rows;
        this.results = results;
    }

    Streamed experiment(String id) {
        ExperimentView experiment = experiments.view(id);
        requireResult("experiment", experiment.status(), experiment.status() == Status.COMPLETED);
        List<BundleDocument.Entry> entry =
                results.load(List.of(id)).stream().map(this::entry).toList();
        if (entry.isEmpty()) {
            throw experiments.missing(id);
        }
        BundleDocument.requireReadable(entry.get(0).spec());
        return BundleDocument.of(experiment.name(), experiment.tags(), experiment.notes(), entry)::writeTo;
    }

    Streamed batch(String id) {
        BatchView batch = batches.view(id);
        requireResult("batch", batch.status(), batch.counts().completed() > 0);
        List<ResultRow> all = results.ofBatch(rows.ids(id));
        Iterable<BundleDocument.Entry> entries =
                () -> all.stream().map(this::entry).iterator();
        BundleDocument bundle = BundleDocument.of(batch.name(), batch.tags(), batch.notes(), entries);
        return out -> {
            bundle.writeTo(out);
            // A bundle whose rows were deleted under it must not look whole.
            batches.require(id);
        };
    }

    private BundleDocument.Entry entry(ResultRow row) {
        return BundleDocument.Entry.of(results.spec(Objects.requireNonNull(row.experimentId())), row);
    }

    private static void requireResult(String kind, Status status, boolean hasResult) {
        if (!status.ended()) {
            throw Problem.conflict("The " + kind + " is still " + status + ". Export it once it has ended.");
        }
        if (!hasResult) {
            throw Problem.conflict("The " + kind + " has no result to export. Its status is " + status + ".");
        }
    }
}
