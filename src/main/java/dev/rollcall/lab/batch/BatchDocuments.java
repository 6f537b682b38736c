package dev.rollcall.lab.batch;

import dev.rollcall.lab.sweep.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What can be long about a batch. It is stored apart from its row, as JSON in the format of the API.
 *
 * @param request as JSON; null if the rows were given one by one
 */
public record BatchDocuments(@Nullable String request, List<Plan.Skipped> skipped) {
    public static final BatchDocuments NONE = new BatchDocuments(null, List.of());

    public static BatchDocuments of(Plan<?> plan) {
        JsonNode request = plan.request();
        return new BatchDocuments(request == null ? null : request.toString(), plan.skipped());
    }
}
