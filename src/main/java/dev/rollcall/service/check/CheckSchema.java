package dev.rollcall.service.check;

import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.sweep.BatchSchema;
import dev.rollcall.lab.sweep.CheckBatchSpec;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Completes the schemas of checks and their batches with what annotations cannot say: the protocols and the oracles. It runs last. */
@Component
final class CheckSchema implements OpenApiCustomizer {
    private static final List<String> ORACLES = List.of("coin", "vrf");

    @Override
    public void customise(OpenAPI api) {
        Schema<?> request =
                Objects.requireNonNull(api.getComponents().getSchemas().get(CheckSpec.class.getSimpleName()));

        List<String> checkable = Plugins.protocols().stream()
                .filter(protocol -> !Check.fieldsFor(protocol).isEmpty())
                .map(Protocol::name)
                .toList();
        request.addProperty(
                "algorithm",
                oneOfNames(checkable)
                        .description(descriptionOf("algorithm", request))
                        ._default(CheckRequest.DEFAULT_ALGORITHM));
        request.addProperty(
                "leaders",
                new Schema<Object>()
                        .description(descriptionOf("leaders", request))
                        ._default(ORACLES.get(0))
                        .addOneOfItem(new Schema<>().$ref("LeadersCoin"))
                        .addOneOfItem(new Schema<>().$ref("LeadersVrf"))
                        .addOneOfItem(oneOfNames(ORACLES).description("Short for `{\"type\": ...}`.")));
        api.getComponents().addSchemas(CheckBatchSpec.class.getSimpleName(), sweepOf(request));
        api.getPaths().forEach((path, route) -> {
            if (path.startsWith(CheckBatches.ROUTE)) {
                route.readOperations().forEach(CheckSchema::dropBaseline);
            }
        });
    }

    /** Swagger's model is built on another version of Jackson, so the schema passes through text. */
    private static Schema<?> sweepOf(Schema<?> request) {
        try {
            JsonNode base = JsonMapper.shared().readTree(Json31.mapper().writeValueAsString(request));
            return Json31.mapper()
                    .readValue(BatchSchema.sweepOf("check", (ObjectNode) base).toString(), Schema.class);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void dropBaseline(Operation operation) {
        if (operation.getParameters() != null) {
            operation.getParameters().removeIf(parameter -> Baseline.PARAMETER.equals(parameter.getName()));
        }
    }

    private static String descriptionOf(String field, Schema<?> request) {
        return Objects.requireNonNull(request.getProperties().get(field)).getDescription();
    }

    private static Schema<String> oneOfNames(List<String> names) {
        Schema<String> schema = new Schema<>();
        schema.setTypes(Set.of("string"));
        schema.setEnum(names);
        return schema;
    }
}
