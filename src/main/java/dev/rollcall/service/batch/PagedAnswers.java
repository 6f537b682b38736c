package dev.rollcall.service.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.batch.BatchDocuments;
import dev.rollcall.lab.batch.BatchTable;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.lab.table.TableRow;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Streamed;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Answers with an archived batch of either kind, in any format. Its rows are loaded and written a few at a time. */
public abstract class PagedAnswers {
    /**
     * How the rows of one answer are read.
     *
     * @param load gives the rows of the batch that have some ids, in their order
     * @param baseline what it compares them with, if anything
     */
    protected record Reader(
            BiFunction<BatchView, List<String>, List<? extends TableRow>> load,
            @Nullable Baseline baseline) {
        public Reader {}
    }

    private final BatchLifeCycle<?> batches;
    private final JsonMapper json;

    protected PagedAnswers(BatchLifeCycle<?> batches, JsonMapper json) {
        this.batches = batches;
        this.json = json;
    }

    /** Refuses a faulty query before anyone waits for the batch. */
    protected abstract Reader reader(String id, RowQuery query);

    /** The batch once it has ended or the time is up. Call it on the request's thread. */
    public CompletableFuture<ResponseEntity<Streamed>> awaited(
            String id, double seconds, FormatQuery.Choice form, RowQuery query, ResponseEntity.BodyBuilder status) {
        boolean withRows = form.format() != Format.JSON || !Boolean.FALSE.equals(query.rows());
        Reader reader = withRows ? reader(id, query) : null;
        UriComponentsBuilder pages = pages(id, form, query);
        return batches.awaited(id, seconds, () -> {
            // The rest is read as the answer is written, and so not on the few threads that all waiting answers share.
            BatchView head = batches.view(id);
            Streamed body = reader == null
                    ? out -> json.writeValue(out, withoutRows(id, head))
                    : out -> write(withRows(id, head, query, reader, pages), form.format(), reader.baseline(), out);
            return form.answer(body, batches.fileNameOf(id), status);
        });
    }

    /** Cancels the rows that have not ended, and answers with the first of all rows. */
    public CompletableFuture<ResponseEntity<Streamed>> cancelled(String id, @Nullable Integer limit) {
        batches.cancel(id);
        FormatQuery.Choice form = new FormatQuery.Choice(Format.JSON, false);
        return awaited(id, 0, form, new RowQuery(true, limit, null, null), ResponseEntity.ok());
    }

    public BatchView withoutRows(String id) {
        return withoutRows(id, batches.view(id));
    }

    private BatchView withoutRows(String id, BatchView head) {
        return head.with(batches.terms(id, head), BatchDocuments.NONE, null, null);
    }

    private BatchView withRows(String id, BatchView head, RowQuery query, Reader reader, UriComponentsBuilder pages) {
        Terms terms = batches.terms(id, head);
        List<String> ids = batches.rows().ids(id);
        int end = query.to(ids.size());
        List<TableRow> page = new LazyList<>(
                ids.subList(query.from(ids.size()), end),
                some -> withSettings(reader.load().apply(head, some), some, terms));
        String next = end < ids.size() ? pages.queryParam("offset", end).build().toUriString() : null;
        return head.with(terms, batches.documents(id), page, next);
    }

    private void write(BatchView batch, Format format, @Nullable Baseline baseline, OutputStream out)
            throws IOException {
        if (format == Format.JSON) {
            json.writeValue(out, batch);
        } else {
            ResultTable table = BatchTable.of(batch);
            (baseline == null ? table : table.against(baseline.toString())).write(format, out);
        }
        // A table whose rows were deleted under it must not look whole.
        batches.require(Objects.requireNonNull(batch.heading().id()));
    }

    private List<TableRow> withSettings(List<? extends TableRow> rows, List<String> ids, Terms terms) {
        Map<String, JsonNode> settings = new HashMap<>();
        if (!terms.shown().isEmpty()) {
            batches.rows().specs(ids, (id, spec) -> settings.put(id, terms.settingsIn(spec)));
        }
        return rows.stream()
                .map(row -> row.withSettings(settings.getOrDefault(row.id(), row.settings())))
                .toList();
    }

    /** The URL of a page but for its offset. It is not the request's own, which may be a POST's. */
    private UriComponentsBuilder pages(String id, FormatQuery.Choice form, RowQuery query) {
        UriComponentsBuilder url = ServletUriComponentsBuilder.fromCurrentServletMapping()
                .path(batches.pathOf(id))
                .queryParam("limit", query.limit());
        if (form.format() != Format.JSON) {
            url.queryParam("format", form.format());
        }
        return query.baseline() == null
                ? url
                : url.queryParam(Baseline.PARAMETER, URLEncoder.encode(query.baseline(), UTF_8));
    }
}
