package dev.rollcall.service.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.batch.BatchTable;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.Partners;
import dev.rollcall.lab.output.Format;
import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.table.ResultRow;
import dev.rollcall.lab.table.ResultTable;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.experiment.Results;
import dev.rollcall.service.platform.output.FormatQuery;
import dev.rollcall.service.platform.output.Streamed;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** Answers with an archived batch, in any format. Its rows are loaded, compared and written a few at a time. */
@Component
public class BatchAnswers {
    private final Batches batches;
    private final BatchRows rows;
    private final Results results;
    private final Differences differences;
    private final ObjectProvider<Reproductions> reproductions;
    private final JsonMapper json;

    BatchAnswers(
            Batches batches,
            BatchRows rows,
            Results results,
            Differences differences,
            ObjectProvider<Reproductions> reproductions,
            JsonMapper json) {
        this.batches = batches;
        this.rows = rows;
        this.results = results;
        this.differences = differences;
        this.reproductions = reproductions;
        this.json = json;
    }

    /** The batch once it has ended or the time is up. Call it on the request's thread. */
    public CompletableFuture<ResponseEntity<Streamed>> awaited(
            String id, double seconds, FormatQuery.Choice form, RowQuery query, ResponseEntity.BodyBuilder status) {
        boolean withRows = form.format() != Format.JSON || !Boolean.FALSE.equals(query.rows());
        Partners partners = withRows ? partners(id, query) : null;
        UriComponentsBuilder pages = pages(id, form, query);
        return batches.awaited(id, seconds, () -> {
            Streamed body = withRows ? withRows(id, form.format(), query, partners, pages) : withoutRows(id);
            return form.answer(body, "batch-" + id, status);
        });
    }

    private Streamed withoutRows(String id) {
        BatchView batch = batches.view(id);
        return out -> json.writeValue(out, batch);
    }

    private Streamed withRows(
            String id, Format format, RowQuery query, @Nullable Partners partners, UriComponentsBuilder pages) {
        BatchView head = batches.view(id);
        List<String> ids = rows.ids(id);
        int end = query.to(ids.size());
        Reproductions judge = reproductions.stream()
                .filter(each -> each.isImport(id))
                .findFirst()
                .orElse(null);
        List<ResultRow> page = new LazyList<>(ids.subList(query.from(ids.size()), end), some -> {
            List<ResultRow> loaded = compared(results.load(some), partners);
            return judge == null ? loaded : judge.judge(id, loaded);
        });
        String next = end < ids.size() ? pages.queryParam("offset", end).build().toUriString() : null;
        BatchView batch = head.withRows(batches.documents(id), page, next);
        return out -> {
            if (format == Format.JSON) {
                json.writeValue(out, batch);
            } else {
                ResultTable table = BatchTable.of(batch);
                if (partners != null) {
                    table.with(ResultTable.Part.DIFFERENCES).withRemark("baseline: " + partners.baseline());
                }
                (judge == null ? table : table.with(ResultTable.Part.REPRODUCTION)).write(format, out);
            }
            // A table whose rows were deleted under it must not look whole.
            batches.require(id);
        };
    }

    private @Nullable Partners partners(String id, RowQuery query) {
        if (query.baseline() == null) {
            return null;
        }
        return new Partners(
                query.baseline(), batches.require(id).variedPaths(), each -> results.parameters(rows.ids(id), each));
    }

    private List<ResultRow> compared(List<ResultRow> some, @Nullable Partners partners) {
        if (partners == null) {
            return some;
        }
        Map<String, String> partnerIds = new HashMap<>();
        for (ResultRow row : some) {
            String id = Objects.requireNonNull(row.experimentId());
            partnerIds.compute(id, (key, none) -> partners.of(key));
        }
        Map<String, ResultRow> baselines = new HashMap<>();
        results.load(partnerIds.values().stream().distinct().toList())
                .forEach(row -> baselines.put(row.experimentId(), row));
        return some.stream()
                .map(row -> differences.add(row, baselines.get(partnerIds.get(row.experimentId()))))
                .toList();
    }

    /** The URL of a page but for its offset. It is not the request's own, which may be a POST's. */
    private static UriComponentsBuilder pages(String id, FormatQuery.Choice form, RowQuery query) {
        UriComponentsBuilder url = ServletUriComponentsBuilder.fromCurrentServletMapping()
                .path(Batches.ROUTE + "/" + id)
                .queryParam("limit", query.limit());
        if (form.format() != Format.JSON) {
            url.queryParam("format", form.format());
        }
        return query.baseline() == null
                ? url
                : url.queryParam(Baseline.PARAMETER, URLEncoder.encode(query.baseline(), UTF_8));
    }
}
