package dev.rollcall.service.openapi;

import dev.rollcall.core.protocol.Protocol;
import dev.rollcall.core.search.Check;
import dev.rollcall.lab.check.CheckRequest;
import dev.rollcall.lab.check.CheckSpec;
import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.plugin.Plugins;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.sweep.BatchSchema;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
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
        ObjectNode base = (ObjectNode) JsonMapper.shared().readTree(Json31.pretty(request));
        api.getComponents()
                .addSchemas(BatchSchema.OF_CHECKS, ApiDescription.schemaOf(BatchSchema.sweepOf(JobKind.CHECKS, base)));
        request.addProperty(Kind.FIELD, ApiDescription.schemaOf(BatchSchema.kindField(Kind.CHECK)));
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
