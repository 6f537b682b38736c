package dev.rollcall.service.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Names the alternatives of each field, which Swagger UI would else number. An alternative of a typed field goes by its
 * type, such as {@code coin}, and is described once.
 */
@Component
@Order // Last, since features add fields of their own.
final class TitledAlternatives implements GlobalOpenApiCustomizer {
    private static final String TYPE = "type";

    @Override
    public void customise(OpenAPI api) {
        Components components = api.getComponents();
        components.getSchemas().values().forEach(schema -> visit(schema, components));
    }

    private static void visit(Schema<?> schema, Components components) {
        schemas(schema.getOneOf()).forEach(alternative -> title(alternative, components));
        Stream.of(
                        schemas(schema.getOneOf()),
                        schemas(propertiesOf(schema).values()),
                        schemas(Arrays.asList(schema.getItems(), schema.getAdditionalProperties())))
                .flatMap(parts -> parts)
                .forEach(part -> visit(part, components));
    }

    /** The title stands beside the reference, since generated clients may name a class after its schema's own. */
    private static void title(Schema<?> alternative, Components components) {
        String reference = alternative.get$ref();
        Schema<?> target = reference == null
                ? alternative
                : components
                        .getSchemas()
                        .getOrDefault(reference.substring(reference.lastIndexOf('/') + 1), alternative);
        Schema<?> type = propertiesOf(target).get(TYPE);
        if (type != null && type.getEnum() != null && type.getEnum().size() == 1) {
            alternative.setTitle(String.valueOf(type.getEnum().get(0)));
            type.setDescription("Selects this alternative.");
        } else if (alternative.getTitle() == null) {
            alternative.setTitle(titleOf(target));
        }
    }

    private static String titleOf(Schema<?> alternative) {
        if (alternative.getEnum() != null) {
            return "by name";
        }
        if (propertiesOf(alternative).containsKey("from")) {
            return "range";
        }
        Set<String> types = Objects.requireNonNullElse(alternative.getTypes(), Set.of("value"));
        return String.join(" or ", types).replace("array", "list").replace("string", "text");
    }

    @SuppressWarnings("rawtypes") // Swagger's own signature.
    private static Map<String, Schema> propertiesOf(Schema<?> schema) {
        return Objects.requireNonNullElse(schema.getProperties(), Map.of());
    }

    private static Stream<Schema<?>> schemas(@Nullable Collection<?> some) {
        return some == null
                ? Stream.empty()
                : some.stream().filter(Schema.class::isInstance).map(each -> (Schema<?>) each);
    }
}
