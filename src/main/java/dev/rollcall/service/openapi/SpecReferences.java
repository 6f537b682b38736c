package dev.rollcall.service.openapi;

import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.sweep.BatchSpec;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps Swagger from describing the Java classes of specs, whose JSON differs. It gets a name to refer to instead. */
@Component
final class SpecReferences implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> described = type.getType() == null
                ? Object.class
                : Json.mapper().constructType(type.getType()).getRawClass();
        if (described == ExperimentSpec.class || described == BatchSpec.class) {
            String name = described.getSimpleName();
            Schema<?> placeholder = new JsonSchema().name(name);
            context.defineModel(name, placeholder);
            return type.isResolveAsRef() ? new JsonSchema().$ref(name) : placeholder;
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }
}
