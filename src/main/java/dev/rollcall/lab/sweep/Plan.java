package dev.rollcall.lab.sweep;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.output.RowLabel;
import dev.rollcall.lab.spec.Labels;
import dev.rollcall.lab.spec.Reading;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that is needed to run some jobs, whether they come from a sweep, from a bundle or from a single spec.
 *
 * @param <S> the spec of a job
 * @param varied the paths of the rows' parameters
 * @param rows they need not fit in memory together, so they may be made as they are walked
 * @param request one that gives the same rows when it is posted, or null if they did not come from a sweep
 */
public record Plan<S>(
        JobKind<S> kind,
        Labels labels,
        List<String> varied,
        List<Row<S>> rows,
        List<Skipped> skipped,
        @Nullable ObjectNode request) {

    /**
     * One job that is to run.
     *
     * @param number its place in the plan, from 1
     * @param parameters the value that each varied path has in it; null where it has no use for one
     * @param claim what a bundle says of it, as JSON, or null
     */
    public record Row<S>(
            int number,
            ObjectNode parameters,
            S spec,
            List<String> warnings,
            @Nullable String claim) {
        public String label() {
            return RowLabel.of(number, parameters);
        }
    }

    @Schema(name = "SkippedRow", description = "A combination that `skipInvalid` left out.")
    public record Skipped(
            @Schema(implementation = Map.class, description = "Its value for each path in `varied`.")
            JsonNode parameters,

            @Schema(description = "Why it cannot run.") String reason) {}

    /** Reads a request for one job, or throws an {@link dev.rollcall.lab.input.InvalidInputException}. */
    public static <S> Plan<S> single(JobKind<S> kind, JsonNode request) {
        S spec = kind.read(kind.single().accept(request), new Reading());
        Row<S> only = new Row<>(1, SpecTrees.object(), spec, kind.warnings(spec), null);
        return new Plan<>(kind, kind.labels(spec), List.of(), List.of(only), List.of(), null);
    }

    public int size() {
        return rows.size();
    }
}
