package dev.rollcall.service.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Says in a record's schema which fields may be null and which are always there. Swagger cannot read JSpecify. */
@Component
final class RecordFields implements ModelConverter {
    private static final String NULL = "null";

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (resolved == null || type.getType() == null) {
            return resolved;
        }
        Class<?> described = Json.mapper().constructType(type.getType()).getRawClass();
        String reference = resolved.get$ref();
        Schema<?> model = reference == null
                ? resolved
                : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
        if (described.isRecord() && model != null && model.getProperties() != null) {
            for (RecordComponent component : described.getRecordComponents()) {
                describe(component, model);
            }
        }
        return resolved;
    }

    /** A field that its annotation calls required is never null in the API, whatever it may be elsewhere. */
    private static void describe(RecordComponent component, Schema<?> model) {
        String name = component.getName();
        List<String> required = Objects.requireNonNullElseGet(model.getRequired(), ArrayList::new);
        boolean mayBeNull = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        if (mayBeNull && component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
            Stream.of(component.getType().getRecordComponents()).forEach(inner -> required.remove(inner.getName()));
        }
        boolean mayBeLeftOut = component.getAccessor().isAnnotationPresent(JsonInclude.class);
        if (mayBeLeftOut || required.contains(name) || !model.getProperties().containsKey(name)) {
            return;
        }
        if (mayBeNull) {
            model.addProperty(name, orNull(model.getProperties().get(name)));
        } else {
            model.addRequiredItem(name);
        }
    }

    private static Schema<?> orNull(Schema<?> field) {
        if (field.get$ref() != null) {
            return new JsonSchema()
                    .description(field.getDescription())
                    .addAnyOfItem(new JsonSchema().$ref(field.get$ref()))
                    .addAnyOfItem(new JsonSchema().types(Set.of(NULL)));
        }
        if (field.getTypes() != null) {
            Set<String> types = new LinkedHashSet<>(field.getTypes());
            types.add(NULL);
            field.setTypes(types);
        }
        return field;
    }
}
