package dev.rollcall.service.openapi;

import dev.rollcall.service.platform.web.Body;
import dev.rollcall.service.platform.web.RawBody;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Describes each {@link Body} parameter as its route's request body. */
@Component
final class RequestBodies implements OperationCustomizer {
    static final String JSON = "application/json";

    static {
        SpringDocUtils.getConfig().addAnnotationsToIgnore(Body.class);
    }

    private final Set<Class<?>> referredTo = new CopyOnWriteArraySet<>();

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        for (MethodParameter parameter : route.getMethodParameters()) {
            Body body = parameter.getParameterAnnotation(Body.class);
            if (body != null) {
                referredTo.add(body.value());
                operation.requestBody(new RequestBody()
                        .required(true)
                        .description(
                                parameter.getParameterType() == RawBody.class
                                        ? "JSON, under any content type."
                                        : "JSON or YAML, under any content type. Names and choices are read in any letter case.")
                        .content(new Content()
                                .addMediaType(
                                        JSON, new MediaType().schema(Schemas.define(body.value(), new Components())))));
            }
        }
        return operation;
    }

    /** Adds the schemas that the bodies described so far refer to. */
    void defineIn(Components components) {
        referredTo.forEach(type -> Schemas.define(type, components));
    }
}
