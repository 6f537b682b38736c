package dev.rollcall.service.bundle;

import dev.rollcall.lab.batch.Standing;
import dev.rollcall.lab.bundle.BundleDocument;
import dev.rollcall.lab.bundle.BundleDocument.Entry;
import dev.rollcall.lab.run.Status;
import dev.rollcall.service.batch.Batches;
import dev.rollcall.service.job.Job;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.platform.web.Problem;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes archived work as a bundle, with its specs and results as they are stored. */
final class Exports {
    private Exports() {}

    static Streamed job(Jobs<?, ?> jobs, String id) {
        Job job = jobs.require(id);
        requireResult(jobs.kind().single().noun(), job.status(), job.status() == Status.COMPLETED);
        Entry entry = entries(jobs, List.of(id)).findFirst().orElseThrow(() -> jobs.missing(id));
        BundleDocument.requireReadable(entry.spec());
        return BundleDocument.of(jobs.kind(), job.labels(), List.of(entry))::writeTo;
    }

    static Streamed batch(Batches<?> batches, String id) {
        Standing standing = batches.entry(id).standing();
        requireResult("batch", standing.status(), standing.counts().completed() > 0);
        Jobs<?, ?> jobs = batches.jobs();
        List<String> ids = jobs.rowIds(id);
        BundleDocument bundle = BundleDocument.of(
                jobs.kind(),
                batches.require(id).labels(),
                () -> entries(jobs, ids).iterator());
        return out -> {
            bundle.writeTo(out);
            batches.requireRows(id, ids.size());
        };
    }

    /** A spec may be long, so each is loaded only when its turn comes. */
    private static Stream<Entry> entries(Jobs<?, ?> jobs, List<String> ids) {
        return jobs.walk(ids).stream().map(row -> {
            String id = Objects.requireNonNull(row.id());
            return Entry.of(jobs.spec(id), row, jobs.require(id).resultVersion());
        });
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
