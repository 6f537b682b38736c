package dev.rollcall.batch;

import dev.rollcall.sweep.BatchPlan;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What can be long about a batch, as JSON in the format of the API.
 *
 * @param request null if its rows were given one by one
 */
record BatchDocuments(@Nullable String request, String skipped) {
    static final BatchDocuments NONE = new BatchDocuments(null, "[]");

    static BatchDocuments of(BatchPlan plan) {
        JsonNode request = plan.request();
        return new BatchDocuments(
                request == null ? null : request.toString(), JsonMapper.shared().writeValueAsString(plan.skipped()));
    }
}
