package dev.rollcall.service.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what "Try it out" fills in, so that Execute gives an answer that is finished, short and readable. The values
 * are examples and not defaults: a request that leaves a parameter out does not get them.
 */
final class PrefilledValues {
    private static final int WAIT_SECONDS = 60;
    private static final int ROWS = 50;

    /** As far as the first round in which the paper's algorithm can decide. */
    private static final int LAST_ROUND = 10;

    /** The routes whose text is easier to read than their JSON, and which still name the ids that lead on. */
    private static final Set<String> AS_TEXT = Set.of(
            "submitBatch",
            "readBatch",
            "submitCheckBatch",
            "readCheckBatch",
            "compareExperiments",
            "readTrace",
            "importBundle");

    private PrefilledValues() {}

    static void apply(OpenAPI api) {
        for (PathItem route : api.getPaths().values()) {
            for (Operation operation : route.readOperations()) {
                for (Parameter parameter :
                        Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
                    Object value = valueOf(parameter.getName(), operation, route);
                    if (value != null) {
                        parameter.setExample(value);
                    }
                }
            }
        }
    }

    private static @Nullable Object valueOf(String parameter, Operation operation, PathItem route) {
        return switch (parameter) {
            case "wait" -> operation.equals(route.getPost()) ? WAIT_SECONDS : null;
            case "limit" -> ROWS;
            case "k" -> 1;
            case "to" -> LAST_ROUND;
            case "format" -> AS_TEXT.contains(operation.getOperationId()) ? "text" : null;
            default -> null;
        };
    }
}
