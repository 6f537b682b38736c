package dev.rollcall.service.openapi;

import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Makes the description one from which generators, with their default options, make clients that work. */
@Component
@Order // Last, since features add schemas of their own.
final class GeneratedClients implements GlobalOpenApiCustomizer {
    private static final List<String> REQUESTS = List.of("ExperimentSpec", "BatchSpec", "CheckSpec", "CheckBatchSpec");
    private static final String STORED = "Stored";

    @Override
    public void customise(OpenAPI api) {
        Components components = api.getComponents();
        List<Schema<?>> schemas = partsOf(components.getSchemas().values()).toList();
        schemas.forEach(GeneratedClients::moveDefault);
        schemas.forEach(GeneratedClients::referToStored);
        REQUESTS.forEach(name -> components.addSchemas(
                STORED + name,
                opened(Objects.requireNonNull(components.getSchemas().get(name)))));
        api.getPaths().values().stream()
                .flatMap(route -> route.readOperations().stream())
                .flatMap(operation -> operation.getResponses().values().stream())
                .map(answer -> Objects.requireNonNullElseGet(answer.getContent(), Content::new))
                .filter(forms -> forms.containsKey(RequestBodies.JSON))
                .forEach(forms -> {
                    // A client's answer would otherwise have the type "a batch or a text", and so no field.
                    forms.keySet().retainAll(Set.of(RequestBodies.JSON));
                    forms.values().forEach(form -> referToStored(form.getSchema()));
                });
    }

    /** Clients send a default, or demand the field, and many settings mean something else once they are given. */
    private static void moveDefault(Schema<?> field) {
        Object standard = field.getDefault();
        if (standard != null) {
            field.addExtension("x-default", standard);
            field.setDescription(field.getDescription() + " The default is `" + standard + "`.");
            field.setDefault(null);
            field.setDefaultSetFlag(false);
        }
    }

    private static void referToStored(Schema<?> schema) {
        REQUESTS.stream()
                .filter(name -> (Components.COMPONENTS_SCHEMAS_REF + name).equals(schema.get$ref()))
                .findFirst()
                .ifPresent(name -> schema.set$ref(STORED + name));
    }

    /** A request may name only what this node has, but the archive may hold the work of any plug-in. */
    private static Schema<?> opened(Schema<?> request) {
        Schema<?> stored = AnnotationsUtils.clone(request, true);
        for (Schema<?> part : partsOf(List.of(stored)).toList()) {
            if (fieldsOf(part).get("algorithm") instanceof Schema<?> algorithm) {
                algorithm.setEnum(null);
            }
            if (fieldsOf(part).get("adversary") instanceof Schema<?> adversary) {
                adversary.setOneOf(List.of(
                        ofType("object", "An adversary with its settings.")
                                .addProperty("type", ofType("string", "Its name."))
                                .addRequiredItem("type")
                                .additionalProperties(true),
                        ofType("string", "Its name alone.")));
            }
        }
        return stored.description("A request as it is stored. It may name what any plug-in provides.");
    }

    private static Schema<?> ofType(String type, String description) {
        return new JsonSchema().types(Set.of(type)).description(description);
    }

    /** The schemas among these, each with all that it holds. */
    private static Stream<Schema<?>> partsOf(Collection<?> some) {
        return some.stream().filter(Schema.class::isInstance).flatMap(each -> {
            Schema<?> schema = (Schema<?>) each;
            Stream<Collection<?>> parts = Stream.of(
                    fieldsOf(schema).values(),
                    schema.getOneOf(),
                    schema.getAnyOf(),
                    Stream.of(schema.getItems(), schema.getAdditionalProperties())
                            .toList());
            return Stream.concat(
                    Stream.of(schema), parts.filter(Objects::nonNull).flatMap(GeneratedClients::partsOf));
        });
    }

    private static Map<String, ?> fieldsOf(Schema<?> schema) {
        return Objects.requireNonNullElse(schema.getProperties(), Map.of());
    }
}
