package dev.rollcall.service.openapi;

import dev.rollcall.lab.spec.ExperimentSpec;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.service.platform.web.Body;
import dev.rollcall.service.platform.web.RawBody;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.RequestBody;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Describes each {@link Body} parameter as its route's request body. */
@Component
final class RequestBodies implements GlobalOperationComponentsCustomizer {
    static final String JSON = "application/json";

    static {
        // The JSON of these two differs from their classes, so they bring schemas of their own.
        SpringDocUtils.getConfig()
                .addAnnotationsToIgnore(Body.class)
                .replaceWithSchema(ExperimentSpec.class, new JsonSchema().$ref("ExperimentSpec"))
                .replaceWithSchema(BatchSpec.class, new JsonSchema().$ref("BatchSpec"));
    }

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod route) {
        for (MethodParameter parameter : route.getMethodParameters()) {
            Body body = parameter.getParameterAnnotation(Body.class);
            if (body != null) {
                MediaType form = new MediaType()
                        .schema(SpringDocAnnotationsUtils.extractSchema(
                                components, body.value(), null, null, SpecVersion.V31));
                operation.requestBody(new RequestBody()
                        .required(true)
                        .description(
                                parameter.getParameterType() == RawBody.class
                                        ? "JSON, under any content type."
                                        : "JSON or YAML, under any content type. Names and choices are read in any letter case.")
                        .content(new Content().addMediaType(JSON, form)));
            }
        }
        return operation;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        return operation;
    }
}
