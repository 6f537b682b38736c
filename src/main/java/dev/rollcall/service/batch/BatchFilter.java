package dev.rollcall.service.batch;

import dev.rollcall.lab.run.Status;
import dev.rollcall.service.job.Batch;
import dev.rollcall.service.job.Jobs;
import dev.rollcall.service.platform.lifecycle.Conditions;
import dev.rollcall.service.platform.output.Ordering;
import dev.rollcall.service.platform.output.Search;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** The query parameters that choose among batches and order them. All that are given must hold. */
record BatchFilter(
        @Parameter(description = "Only those with this status.") @Nullable
        Status status,

        @Parameter(description = "Only those with this tag.") @Nullable
        String tag,

        @Parameter(
                description =
                        "Words that must all occur in the id, name, tags, notes, terms or varied paths, in any case.")
        @Nullable
        String q,

        @Parameter(
                description =
                        "`created`, `name` or `size`, with `-` in front for descending. The default is `-created`.")
        @Nullable
        String sort) {
    private static final Map<String, String> SORTS = Map.of("name", "sortName", "size", "rowCount");

    Ordering ordering() {
        return Ordering.parse(sort, SORTS);
    }

    Conditions<Batch> conditions(Jobs<?, ?> rows) {
        Conditions<Batch> all = new Conditions<Batch>()
                .equal("kind", rows.kind().batch().toString())
                .add(Search.containing(q == null ? "" : q))
                .tagged(tag);
        return status == null ? all : all.add(having(status, rows));
    }

    /** The rule by which a batch's counts give its status, as a query. */
    private static Specification<Batch> having(Status status, Jobs<?, ?> rows) {
        Specification<Batch> open = anyRow(rows, Status.QUEUED, Status.RUNNING);
        Specification<Batch> begun = anyRow(rows, Status.RUNNING, Status.COMPLETED, Status.FAILED);
        Specification<Batch> cancelled = anyRow(rows, Status.CANCELLED);
        Specification<Batch> failed = anyRow(rows, Status.FAILED);
        Specification<Batch> ended = Specification.not(open);
        return switch (status) {
            case QUEUED -> open.and(Specification.not(begun));
            case RUNNING -> open.and(begun);
            case CANCELLED -> ended.and(cancelled);
            case FAILED -> ended.and(Specification.not(cancelled)).and(failed);
            case COMPLETED -> ended.and(Specification.not(cancelled)).and(Specification.not(failed));
        };
    }

    private static Specification<Batch> anyRow(Jobs<?, ?> rows, Status... statuses) {
        return (batch, query, builder) -> {
            var found = query.subquery(Integer.class);
            var row = found.from(rows.entity());
            return builder.exists(found.select(builder.literal(1))
                    .where(
                            builder.equal(row.get("batchId"), batch.get("id")),
                            row.get("status").in(List.of(statuses))));
        };
    }
}
