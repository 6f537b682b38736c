package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchDocuments;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.batch.Terms;
import dev.rollcall.lab.batch.TermsFinder;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.service.platform.lifecycle.CreatedBetween;
import dev.rollcall.service.platform.lifecycle.EntryRepository;
import dev.rollcall.service.platform.lifecycle.Facilities;
import dev.rollcall.service.platform.lifecycle.LifeCycle;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ConcurrentLruCache;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/** The life cycle of batches of either kind, which acts on all their rows at once. */
public abstract class BatchLifeCycle<B extends BatchEntry> extends LifeCycle<B> {
    private static final int SPECS_AT_ONCE = 200;

    /** A batch as it is while none of its rows is deleted. */
    private record Edition(String id, long deleted, List<String> varied) {}

    private final JdbcClient jdbc;
    private final RowStore rows;
    private final String kind;
    private final String route;
    private final String requests;

    /** They take a pass over all specs. They are not stored, so a batch of any release has them. */
    private final ConcurrentLruCache<Edition, Terms> terms = new ConcurrentLruCache<>(256, this::findTerms);

    /** The requests of a kind such as {@code check batch} are in the table {@code check_batch_request}. */
    protected BatchLifeCycle(
            Facilities facilities,
            EntryRepository<B> repository,
            JdbcClient jdbc,
            RowStore rows,
            String kind,
            String route) {
        super(facilities, repository, kind, route);
        this.jdbc = jdbc;
        this.rows = rows;
        this.kind = kind;
        this.route = route;
        this.requests = kind.replace(' ', '_') + "_request";
    }

    /**
     * Accepts the plan that was read from {@code body}, and gives the batch's id.
     *
     * @param entry makes the batch that has an id
     * @param storeRows stores and queues the rows under that id, in the same transaction
     */
    protected final String accept(
            JsonNode body,
            @Nullable String idempotencyKey,
            Plan<?> plan,
            Function<String, B> entry,
            Consumer<String> storeRows) {
        BatchDocuments documents = BatchDocuments.of(plan);
        return accept(body, idempotencyKey, plan.size(), id -> {
            repository.saveAndFlush(entry.apply(id));
            if (documents.request() != null) {
                jdbc.sql("INSERT INTO " + requests + " (batch_id, request, skipped) VALUES (?, ?, ?)")
                        .params(id, documents.request(), JsonMapper.shared().writeValueAsString(documents.skipped()))
                        .update();
            }
            storeRows.accept(id);
        });
    }

    /** As a list has it, or a 404. */
    public BatchView view(String id) {
        return require(id).view(rows.tally(List.of(id)));
    }

    public Page<BatchView> views(BatchFilter filter, CreatedBetween created, Paging paging) {
        Specification<B> wanted = filter.<B>condition(rows).and(Specification.allOf(created.<B>conditions()));
        Page<B> page = list(wanted, filter.ordering(), paging);
        Map<String, List<RowCounts>> tallies = rows
                .tally(page.items().stream().map(B::id).toList())
                .stream()
                .collect(Collectors.groupingBy(RowCounts::batchId));
        List<BatchView> views = page.items().stream()
                .map(batch -> batch.view(tallies.getOrDefault(batch.id(), List.of())))
                .toList();
        return new Page<>(views, page.total(), page.next());
    }

    /** As JSON, or null if the batch did not come from a request. */
    public @Nullable String request(String id) {
        return documents(id).request();
    }

    BatchDocuments documents(String id) {
        return jdbc.sql("SELECT request, skipped FROM " + requests + " WHERE batch_id = ?")
                .param(id)
                .query((row, index) -> new BatchDocuments(
                        row.getString(1),
                        List.of(JsonMapper.shared().readValue(row.getString(2), Plan.Skipped[].class))))
                .optional()
                .orElse(BatchDocuments.NONE);
    }

    Terms terms(String id, BatchView batch) {
        return terms.get(new Edition(id, batch.counts().deleted(), batch.varied()));
    }

    private Terms findTerms(Edition batch) {
        TermsFinder finder = new TermsFinder();
        List<String> ids = rows.ids(batch.id());
        for (int first = 0; first < ids.size(); first += SPECS_AT_ONCE) {
            List<String> some = ids.subList(first, Math.min(ids.size(), first + SPECS_AT_ONCE));
            Map<String, JsonNode> parameters = new HashMap<>();
            rows.parameters(some, (id, values) -> parameters.put(id, TermsFinder.relevantIn(values)));
            rows.specs(some, (id, spec) -> finder.add(parameters.getOrDefault(id, MissingNode.getInstance()), spec));
        }
        return finder.terms(batch.varied());
    }

    RowStore rows() {
        return rows;
    }

    String pathOf(String id) {
        return route + "/" + id;
    }

    String fileNameOf(String id) {
        return kind.replace(' ', '-') + "-" + id;
    }

    @Override
    protected void relabelled(B batch) {
        String request = request(batch.id());
        if (request != null) {
            jdbc.sql("UPDATE " + requests + " SET request = ? WHERE batch_id = ?")
                    .params(batch.labels().writeInto(request), batch.id())
                    .update();
        }
    }

    @Override
    protected boolean hasEnded(String id) {
        return rows.haveEnded(id);
    }

    @Override
    protected void stop(B batch) {
        rows.cancel(batch.id());
    }

    @Override
    protected void remove(B batch) {
        rows.delete(batch.id());
        repository.delete(batch);
    }
}
