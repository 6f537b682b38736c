package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchEntry;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.Differences;
import dev.rollcall.lab.batch.Lineup;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.table.Layout;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Streamed;
import dev.rollcall.service.trial.TrialStore;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** Answers with an archived batch, in any format. Its rows are loaded and written a few at a time. */
@Component
public class BatchAnswers {
    private final TrialStore trials;
    private final JsonMapper json;

    BatchAnswers(TrialStore trials, JsonMapper json) {
        this.trials = trials;
        this.json = json;
    }

    /** The batch once it has ended or the time is up. Call it on the request's thread. */
    public CompletableFuture<ResponseEntity<Streamed>> awaited(
            Batches<?> batches,
            String id,
            double seconds,
            FormatQuery.Choice form,
            RowQuery query,
            ResponseEntity.BodyBuilder status) {
        Kind kind = batches.jobs().kind().batch();
        boolean withRows = form.format() != Format.JSON || !Boolean.FALSE.equals(query.rows());
        // A faulty baseline is refused before anyone waits for the batch.
        Differences differences =
                withRows && query.baseline() != null ? differences(batches, id, query.baseline()) : null;
        UriComponentsBuilder pages = query.pages(kind.route() + "/" + id, form.format());
        return batches.awaited(id, seconds, () -> {
            // The rest is read as the answer is written, and so not on the few threads that all waiting answers share.
            batches.require(id);
            Streamed body = withRows
                    ? out -> write(batches, id, query, differences, pages, form.format(), out)
                    : out -> json.writeValue(out, withoutRows(batches, id));
            return form.answer(body, kind + "-" + id, status);
        });
    }

    BatchView withoutRows(Batches<?> batches, String id) {
        BatchEntry entry = batches.entry(id);
        return new BatchView(entry, batches.terms(id, entry), batches.running(id, entry), null, null, null, null);
    }

    /** Of a completed experiment whose trials have all decided. One chunk is in memory at a time. */
    PrimitiveIterator.OfInt latencies(String experimentId) {
        return StreamSupport.stream(trials.chunks(experimentId).spliterator(), false)
                .flatMapToInt(chunk -> IntStream.range(chunk.first(), chunk.end())
                        .map(trial -> Objects.requireNonNull(chunk.item(trial).latency())))
                .iterator();
    }

    private Differences differences(Batches<?> batches, String id, String baseline) {
        Jobs<?, ?> jobs = batches.jobs();
        Partners.requireTrials(jobs.kind());
        return new Partners(baseline, batches.require(id).varied(), each -> jobs.parameters(jobs.rowIds(id), each))
                .differences(this::latencies);
    }

    private void write(
            Batches<?> batches,
            String id,
            RowQuery query,
            @Nullable Differences differences,
            UriComponentsBuilder pages,
            Format format,
            OutputStream out)
            throws IOException {
        BatchEntry entry = batches.entry(id);
        Terms terms = batches.terms(id, entry);
        Batches.Documents documents = batches.documents(id);
        List<String> ids = batches.jobs().rowIds(id);
        int end = query.to(ids.size());
        List<String> page = ids.subList(query.from(ids.size()), end);
        String next = end < ids.size() ? pages.queryParam("offset", end).build().toUriString() : null;
        Lineup rows = new Lineup(batches.jobs().kind(), batches.jobs(), entry.varied(), terms).with(differences);
        BatchView view = new BatchView(
                entry,
                terms,
                batches.running(id, entry),
                documents.request(),
                documents.skipped(),
                rows.shown(page),
                next);
        if (format == Format.JSON) {
            json.writeValue(out, view);
        } else {
            view.annotate(rows.table(page))
                    .withIf(entry.standing().status() != Status.COMPLETED, Layout.Part.UNFINISHED)
                    .write(format, out);
        }
        batches.requireRows(id, ids.size());
    }
}
