package dev.rollcall.lab.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.output.LazyList;
import dev.rollcall.lab.run.Heading;
import dev.rollcall.lab.run.Status;
import dev.rollcall.lab.spec.SpecWriter;
import dev.rollcall.lab.sweep.BatchPlan;
import dev.rollcall.lab.sweep.CheckBatchPlan;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.table.TableRow;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes the view of a batch that ran on the command line. What the service reads from its archive comes from the plan.
 *
 * @param parameters those of one of the plan's rows
 * @param spec its spec or check, as the API writes it
 */
record UnarchivedBatch<R>(Plan<R> plan, boolean ofChecks, Function<R, JsonNode> parameters, Function<R, String> spec) {
    static UnarchivedBatch<BatchPlan.Row> ofExperiments(BatchPlan plan) {
        return new UnarchivedBatch<>(plan, false, BatchPlan.Row::parameters, row -> SpecWriter.toJson(row.spec()));
    }

    static UnarchivedBatch<CheckBatchPlan.Row> ofChecks(CheckBatchPlan plan) {
        return new UnarchivedBatch<>(
                plan,
                true,
                CheckBatchPlan.Row::parameters,
                row -> JsonMapper.shared().writeValueAsString(row.request().spec()));
    }

    <T extends TableRow> BatchView view(List<T> rows, Instant createdAt, Instant finishedAt) {
        TermsFinder finder = new TermsFinder();
        plan.rows().forEach(row -> finder.add(parameters.apply(row), spec.apply(row)));
        Terms terms = finder.terms(plan.varied());
        BatchView.Head head = new BatchView.Head(
                new Heading(null, plan.name(), plan.tags(), plan.notes()),
                ofChecks,
                false,
                plan.size(),
                plan.skipped().size(),
                plan.varied());
        List<RowCounts> tallies =
                rows.stream().map(row -> tally(row, finishedAt)).toList();
        return BatchView.of(head, createdAt, tallies)
                .with(terms, BatchDocuments.of(plan), terms.shown().isEmpty() ? rows : withSettings(rows, terms), null);
    }

    private RowCounts tally(TableRow row, Instant finishedAt) {
        JsonNode result = JsonMapper.shared().readTree(Objects.requireNonNullElse(row.result(), "{}"));
        if (ofChecks) {
            int completed = row.status() == Status.COMPLETED ? 1 : 0;
            return new RowCounts("", row.status(), 1, completed, 1, result.hasNonNull("violation") ? 1 : 0, finishedAt);
        }
        long violations = result.path("violations").asLong(0);
        return new RowCounts(
                "", row.status(), 1, row.progress().done(), row.progress().total(), violations, finishedAt);
    }

    /** The rows of a sweep that have the same parameters have the same spec. They stay off the heap if they were. */
    private <T extends TableRow> List<TableRow> withSettings(List<T> rows, Terms terms) {
        Map<UUID, JsonNode> settings = new HashMap<>();
        plan.rows().forEach(row -> settings.put(key(parameters.apply(row)), terms.settingsIn(spec.apply(row))));
        return LazyList.mapped(
                rows, row -> row.withSettings(settings.getOrDefault(key(row.parameters()), row.settings())));
    }

    /** Read again first, since a number that went through a file may come back in another spelling. */
    private static UUID key(JsonNode values) {
        String text = JsonMapper.shared().readTree(values.toString()).toString();
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
    }
}
