package dev.rollcall.service.batch;

import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.batch.RowCounts;
import dev.rollcall.lab.run.Status;
import dev.rollcall.service.experiment.BatchRows;
import dev.rollcall.service.platform.lifecycle.CreatedBetween;
import dev.rollcall.service.platform.lifecycle.ListFilters;
import dev.rollcall.service.platform.output.Ordering;
import dev.rollcall.service.platform.output.Page;
import dev.rollcall.service.platform.output.Paging;
import dev.rollcall.service.platform.output.Search;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.persistence.criteria.Predicate;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Lists batches. */
@RestController
@Tag(name = "Batches")
class BatchListController {
    private static final Map<String, String> SORTS = Map.of("name", "name", "size", "rowCount");

    private final Batches batches;
    private final BatchRows rows;

    BatchListController(Batches batches, BatchRows rows) {
        this.batches = batches;
        this.rows = rows;
    }

    @GetMapping(path = Batches.ROUTE, produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List batches, without their rows")
    Page<BatchView> listBatches(
            @Parameter(description = "Only those with this status.") @RequestParam(required = false) @Nullable
                    Status status,
            @Parameter(description = "Only those with this tag.") @RequestParam(required = false) @Nullable String tag,
            @ParameterObject CreatedBetween created,
            @Parameter(
                            description =
                                    "Words that must all occur in the id, name, tags, notes or varied paths, in any case.")
                    @RequestParam(defaultValue = "")
                    String q,
            @Parameter(
                            description = "`created`, `name` or `size`, with `-` in front for descending. "
                                    + "The default is `-created`.")
                    @RequestParam(required = false)
                    @Nullable
                    String sort,
            @ParameterObject @Valid Paging paging) {
        Specification<Batch> found = Search.<Batch>containing(q)
                .and(Specification.allOf(created.<Batch>conditions()))
                .and(ListFilters.tagged(tag));
        Specification<Batch> wanted = status == null ? found : found.and(having(status));
        Page<Batch> page = batches.list(wanted, Ordering.parse(sort, SORTS), paging);
        Map<String, List<RowCounts>> tallies =
                rows.tally(page.items().stream().map(batch -> batch.id()).toList()).stream()
                        .collect(Collectors.groupingBy(RowCounts::batchId));
        List<BatchView> views = page.items().stream()
                .map(batch -> batch.view(tallies.getOrDefault(batch.id(), List.of())))
                .toList();
        return new Page<>(views, page.total(), page.next());
    }

    /** The rule of {@link BatchView.Counts#status}, as a query. */
    private static Specification<Batch> having(Status status) {
        return (root, query, builder) -> {
            var id = root.<String>get("id");
            Predicate open = BatchRows.any(builder, query, id, Status.QUEUED, Status.RUNNING);
            Predicate begun = BatchRows.any(builder, query, id, Status.RUNNING, Status.COMPLETED, Status.FAILED);
            Predicate cancelled = BatchRows.any(builder, query, id, Status.CANCELLED);
            Predicate failed = BatchRows.any(builder, query, id, Status.FAILED);
            return switch (status) {
                case QUEUED -> builder.and(open, begun.not());
                case RUNNING -> builder.and(open, begun);
                case CANCELLED -> builder.and(open.not(), cancelled);
                case FAILED -> builder.and(open.not(), cancelled.not(), failed);
                case COMPLETED -> builder.and(open.not(), cancelled.not(), failed.not());
            };
        };
    }
}
