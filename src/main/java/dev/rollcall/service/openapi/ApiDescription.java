package dev.rollcall.service.openapi;

import dev.rollcall.lab.sweep.BatchSchema;
import dev.rollcall.service.example.Example;
import dev.rollcall.service.platform.web.ProblemDocument;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Completes the description with what all routes share: the specs' schemas, the examples, errors and the token. */
@Component
@Order(0) // Before the features, which may amend what this defines.
@OpenAPIDefinition(info = @Info(title = "Rollcall", version = "v1", description = """
        Runs and archives experiments on consensus under unknown participation, in the model of Losa and Gafni's \
        "Consensus in the Unknown-Participation Message-Adversary Model" (arXiv 2301.04817).

        To begin, open the first route below, press "Try it out" and then "Execute". It sets measured latency \
        beside the paper's 20 rounds. Each route that starts work has further examples, and [the pages](../) plot \
        the results.

        If this service asks for a token, press "Authorize" and enter it there."""))
@SecurityScheme(
        name = ApiDescription.TOKEN,
        type = SecuritySchemeType.HTTP,
        scheme = "bearer",
        description = "The value of `rollcall.api-token`, if that is set. This tab keeps it, for the pages too.")
final class ApiDescription implements OpenApiCustomizer {
    static final String TOKEN = "token";

    /** Swagger UI fills in the first example of a route, so these end within seconds. */
    private static final Set<String> FIRST_EXAMPLES =
            Set.of("twenty-rounds", "worst-case", "check-commit-adopt", "check-vrf-tickets");

    @Override
    public void customise(OpenAPI api) {
        Components components = api.getComponents();
        api.security(List.of(new SecurityRequirement().addList(TOKEN), new SecurityRequirement()));
        Content problem = new Content()
                .addMediaType(
                        "application/problem+json",
                        new MediaType()
                                .schema(SpringDocAnnotationsUtils.extractSchema(
                                        components, ProblemDocument.class, null, null, SpecVersion.V31)));
        api.getPaths()
                .forEach((path, route) -> route.readOperations().forEach(operation -> {
                    addProblems(operation, problem);
                    for (Parameter parameter :
                            Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
                        if (parameter.getExample() == null) {
                            parameter.setExample(
                                    prefilled(parameter.getName(), path, operation.equals(route.getPost())));
                        }
                    }
                }));
        // These records are also requests, in which any field may be left out.
        for (String name : List.of("CheckSpec", "Labels")) {
            Objects.requireNonNull(components.getSchemas().get(name)).setRequired(null);
        }
        BatchSchema.components().forEach((name, tree) -> components.addSchemas(name, schemaOf(tree)));
        Example.packaged().stream()
                .sorted(Comparator.comparing(example -> !FIRST_EXAMPLES.contains(example.name())))
                .forEach(example -> bodyOf(api, example.kind().route())
                        .addExamples(
                                example.name(),
                                new io.swagger.v3.oas.models.examples.Example()
                                        .summary(example.name())
                                        .description(example.description())
                                        .value(plain(example.body()))));
        bodyOf(api, "/api/v1/imports")
                .setExample(JsonMapper.shared()
                        .readValue(getClass().getResourceAsStream("/swagger/example-bundle.json"), Object.class));
    }

    /**
     * What "Try it out" fills in, so that the answer is finished, short and readable. These are examples and not
     * defaults. Lists stay JSON, whose ids lead on.
     */
    private static @Nullable Object prefilled(String parameter, String path, boolean isPost) {
        return switch (parameter) {
            case "wait" -> isPost ? 60 : null;
            case "limit" -> 50;
            case "k" -> 1;
            case "format" -> path.endsWith("/experiments") || path.endsWith("/trials") ? null : "text";
            default -> null;
        };
    }

    private static void addProblems(Operation operation, Content problem) {
        String refusal = "The request is refused: 400 for faulty input, 401 without the token, 403 from another site,"
                + " 404 for an unknown id, 409 or 422 for a conflict, 413 past a size limit, 429 when busy.";
        String outage = "The service cannot answer now: 503 or 507 while its database is away or its disk is full.";
        operation
                .getResponses()
                .addApiResponse("4XX", new ApiResponse().description(refusal).content(problem))
                .addApiResponse("default", new ApiResponse().description(outage).content(problem));
    }

    private static MediaType bodyOf(OpenAPI api, String path) {
        PathItem route = Objects.requireNonNull(api.getPaths().get(path));
        return Objects.requireNonNull(
                route.getPost().getRequestBody().getContent().get(RequestBodies.JSON));
    }

    static Schema<?> schemaOf(JsonNode tree) {
        return Json31.mapper().convertValue(plain(tree), Schema.class);
    }

    /** Swagger's model is built on another version of Jackson, and both know maps and lists. */
    private static Object plain(JsonNode tree) {
        return JsonMapper.shared().treeToValue(tree, Object.class);
    }
}
