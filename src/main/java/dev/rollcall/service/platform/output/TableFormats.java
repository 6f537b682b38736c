package dev.rollcall.service.platform.output;

import dev.rollcall.lab.output.Format;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.StringSchema;
import java.util.List;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Adds CSV, text and LaTeX to the documented answer of every route that takes a {@link FormatQuery}. */
@Component
class TableFormats implements OperationCustomizer {
    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        if (List.of(route.getMethod().getParameterTypes()).contains(FormatQuery.class)) {
            operation.getResponses().forEach((status, answer) -> {
                if (status.startsWith("2")) {
                    for (Format format : List.of(Format.CSV, Format.TEXT, Format.LATEX)) {
                        answer.getContent().putIfAbsent(format.type(), new MediaType().schema(new StringSchema()));
                    }
                }
            });
        }
        return operation;
    }
}
