package dev.rollcall.service.batch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.rollcall.lab.batch.Baseline;
import dev.rollcall.lab.batch.BatchView;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.sweep.BatchSchema;
import dev.rollcall.lab.sweep.BatchSpec;
import dev.rollcall.lab.table.CheckColumns;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** The routes of batches are annotated for experiments. This gives those of checks their own names and schemas. */
@Component
final class CheckBatchDescription implements OperationCustomizer, OpenApiCustomizer {
    private static final String VIEW = "CheckBatch";
    private static final String SCHEMAS = Components.COMPONENTS_SCHEMAS_REF;
    private static final Map<String, String> RENAMED =
            Map.of(SCHEMAS + "Batch", VIEW, SCHEMAS + BatchSpec.class.getSimpleName(), BatchSchema.OF_CHECKS);

    /** A batch, with another kind of request and of rows. */
    @io.swagger.v3.oas.annotations.media.Schema(
            name = VIEW,
            description = "One check for each combination of the varied values.")
    record Described(
            @JsonUnwrapped BatchView batch,

            @io.swagger.v3.oas.annotations.media.Schema(description = "The last varied field changes fastest.")
            @Nullable
            List<CheckColumns.CheckRow> rows) {}

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        if (BatchController.class.isAssignableFrom(route.getBeanType())) {
            String name = route.getMethod().getName();
            boolean ofChecks = route.getBeanType() == BatchController.OfChecks.class;
            operation.setOperationId(ofChecks ? name.replace("Batch", VIEW) : name);
        }
        return operation;
    }

    @Override
    public void customise(OpenAPI api) {
        var schemas = ModelConverters.getInstance(true).readAll(Described.class);
        for (String name : List.of(VIEW, CheckColumns.CheckRow.class.getSimpleName())) {
            api.getComponents().addSchemas(name, schemas.get(name));
        }
        Objects.requireNonNull(schemas.get(VIEW))
                .addProperty(
                        "request",
                        new Schema<>()
                                .$ref(BatchSchema.OF_CHECKS)
                                .description("The request, in the API's own spelling. Absent in an import."));
        Operation imports =
                Objects.requireNonNull(api.getPaths().get("/api/v1/imports")).getPost();
        Objects.requireNonNull(imports.getResponses().get("202"))
                .getContent()
                .values()
                .forEach(type -> type.setSchema(new Schema<>()
                        .addAnyOfItem(new Schema<>().$ref("Batch"))
                        .addAnyOfItem(new Schema<>().$ref(VIEW))));
        api.getPaths().forEach((path, route) -> {
            if (path.startsWith(Kind.CHECK_BATCH.route())) {
                route.readOperations().forEach(CheckBatchDescription::describe);
            }
        });
    }

    private static void describe(Operation operation) {
        if (operation.getParameters() != null) {
            operation.getParameters().removeIf(parameter -> Baseline.PARAMETER.equals(parameter.getName()));
        }
        if (operation.getRequestBody() != null) {
            rename(operation.getRequestBody().getContent());
        }
        operation.getResponses().values().forEach(answer -> rename(answer.getContent()));
    }

    private static void rename(@Nullable Content content) {
        if (content != null) {
            content.values().forEach(type -> {
                String name = type.getSchema() == null
                        ? null
                        : RENAMED.get(String.valueOf(type.getSchema().get$ref()));
                if (name != null) {
                    type.setSchema(new Schema<>().$ref(name));
                }
            });
        }
    }
}
