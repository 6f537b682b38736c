package dev.rollcall.service.bundle;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.bundle.BundleDocument.Entry;
import dev.rollcall.lab.bundle.Contents;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.table.TableRow;
import dev.rollcall.service.batch.BatchLifeCycle;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.check.CheckBatches;
import dev.rollcall.service.check.CheckRows;
import dev.rollcall.service.check.Checks;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.experiment.Results;
import dev.rollcall.service.platform.lifecycle.Job;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Problem;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;

/** Writes archived work as a bundle, with its specs and results as they are stored. */
@Service
class Exports {
    private final Experiments experiments;
    private final Batches batches;
    private final BatchRows rows;
    private final Results results;
    private final Checks checks;
    private final CheckBatches checkBatches;
    private final CheckRows checkRows;

    Exports(
            Experiments experiments,
            Batches batches,
            BatchRows rows,
            Results results,
            Checks checks,
            CheckBatches checkBatches,
            CheckRows checkRows) {
        this.experiments = experiments;
        this.batches = batches;
        this.rows = rows;
        this.results = results;
        this.checks = checks;
        this.checkBatches = checkBatches;
        this.checkRows = checkRows;
    }

    Streamed experiment(String id) {
        Labels labels = labelsOfCompleted("experiment", experiments.require(id));
        Entry entry = results.load(List.of(id)).stream()
                .map(row -> Entry.of(results.spec(id), row))
                .findFirst()
                .orElseThrow(() -> experiments.missing(id));
        BundleDocument.requireReadable(entry.spec());
        return BundleDocument.of(Contents.EXPERIMENTS, labels, List.of(entry))::writeTo;
    }

    Streamed check(String id) {
        Labels labels = labelsOfCompleted("check", checks.require(id));
        Entry entry = checkRows.load(List.of(id)).stream()
                .map(row -> Entry.of(checkRows.spec(id), row))
                .findFirst()
                .orElseThrow(() -> checks.missing(id));
        return BundleDocument.of(Contents.CHECKS, labels, List.of(entry))::writeTo;
    }

    Streamed batch(String id) {
        return batch(batches, id, Contents.EXPERIMENTS, () -> entries(results.ofBatch(rows.ids(id)), results::spec));
    }

    Streamed checkBatch(String id) {
        return batch(
                checkBatches,
                id,
                Contents.CHECKS,
                () -> entries(new LazyList<>(checkRows.ids(id), checkRows::load), checkRows::spec));
    }

    private static Streamed batch(
            BatchLifeCycle<?> all, String id, Contents<?> contents, Supplier<Iterable<Entry>> entries) {
        BatchView batch = all.view(id);
        requireResult("batch", batch.status(), batch.counts().completed() > 0);
        BundleDocument bundle = BundleDocument.of(contents, all.require(id).labels(), entries.get());
        return out -> {
            bundle.writeTo(out);
            // A bundle whose rows were deleted under it must not look whole.
            all.require(id);
        };
    }

    /** A spec may be long, so each is loaded only when its turn comes. */
    private static Iterable<Entry> entries(List<? extends TableRow> rows, UnaryOperator<String> specs) {
        return () -> rows.stream()
                .map(row -> Entry.of(specs.apply(Objects.requireNonNull(row.id())), row))
                .iterator();
    }

    private static Labels labelsOfCompleted(String kind, Job job) {
        requireResult(kind, job.status(), job.status() == Status.COMPLETED);
        return job.labels();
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
