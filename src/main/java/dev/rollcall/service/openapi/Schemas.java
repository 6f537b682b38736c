package dev.rollcall.service.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import tools.jackson.databind.JsonNode;

/** Brings our classes and trees into Swagger's model, which is built on another version of Jackson. */
final class Schemas {
    private Schemas() {}

    /** Adds the schemas of a class and of its parts, and returns a reference to the former. */
    static Schema<?> define(Class<?> type, Components components) {
        ResolvedSchema resolved =
                ModelConverters.getInstance(true).resolveAsResolvedSchema(new AnnotatedType(type).resolveAsRef(true));
        resolved.referencedSchemas.forEach(components::addSchemas);
        return resolved.schema;
    }

    static <T> T convert(JsonNode tree, Class<T> type) {
        try {
            return Json31.mapper().readValue(tree.toString(), type);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
