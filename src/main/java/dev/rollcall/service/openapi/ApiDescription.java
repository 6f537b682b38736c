package dev.rollcall.service.openapi;

import dev.rollcall.lab.sweep.BatchSchema;
import dev.rollcall.service.example.Example;
import dev.rollcall.service.platform.web.ProblemDocument;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Completes the description with what all routes share: the specs' schemas, the examples, errors and the token. */
@Component
@Order(0) // Before the features, which may amend what this defines.
final class ApiDescription implements OpenApiCustomizer {
    private static final String TOKEN = "token";

    /** Swagger UI fills in the first example of a route, so these end within seconds. */
    private static final Set<String> FIRST_EXAMPLES =
            Set.of("twenty-rounds", "worst-case", "check-commit-adopt", "check-vrf-tickets");

    private final RequestBodies bodies;

    ApiDescription(RequestBodies bodies) {
        this.bodies = bodies;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info().title("Rollcall").version("v1").description("""
                Runs and archives experiments on consensus under unknown participation, in the model of Losa and Gafni's \
                "Consensus in the Unknown-Participation Message-Adversary Model" (arXiv 2301.04817).

                To begin, open the first route below, press "Try it out" and then "Execute". It sets measured latency \
                beside the paper's 20 rounds. Each route that starts work has further examples, and [the pages](../) plot \
                the results."""));
        Components components = api.getComponents();
        bodies.defineIn(components);
        BatchSchema.components()
                .forEach((name, tree) -> components.addSchemas(name, Schemas.convert(tree, Schema.class)));
        addToken(api);
        addProblems(api);
        List<Example> examples = new ArrayList<>(Example.packaged());
        examples.sort(Comparator.comparing(example -> !FIRST_EXAMPLES.contains(example.name())));
        for (Example example : examples) {
            PathItem route = api.getPaths().get(example.kind().route());
            if (route != null) {
                offer(example, route.getPost());
            }
        }
        json(Objects.requireNonNull(api.getPaths().get("/api/v1/imports")).getPost())
                .setExample(exampleBundle());
        PrefilledValues.apply(api);
        ReadingOrder.apply(api);
    }

    private static void addToken(OpenAPI api) {
        api.getComponents()
                .addSecuritySchemes(
                        TOKEN,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("The value of `rollcall.api-token`. Needed only if that is set."));
        api.security(List.of(new SecurityRequirement().addList(TOKEN), new SecurityRequirement()));
    }

    private static void addProblems(OpenAPI api) {
        Content problem = new Content()
                .addMediaType(
                        "application/problem+json",
                        new MediaType().schema(Schemas.define(ProblemDocument.class, api.getComponents())));
        ApiResponse refusal = new ApiResponse()
                .description(
                        "The request is refused: 400 for faulty input, 401 without the token, 403 from another"
                                + " site, 404 for an unknown id, 409 or 422 for a conflict, 413 past a size limit, 429 when busy.")
                .content(problem);
        ApiResponse outage = new ApiResponse()
                .description(
                        "The service cannot answer now: 503 or 507 while its database is away or its disk is full.")
                .content(problem);
        api.getPaths().values().stream()
                .flatMap(route -> route.readOperations().stream())
                .forEach(operation ->
                        operation.getResponses().addApiResponse("4XX", refusal).addApiResponse("default", outage));
    }

    private static MediaType json(Operation post) {
        return Objects.requireNonNull(post.getRequestBody().getContent().get(RequestBodies.JSON));
    }

    private static Object exampleBundle() {
        JsonNode bundle =
                JsonMapper.shared().readTree(ApiDescription.class.getResourceAsStream("/swagger/example-bundle.json"));
        return Schemas.convert(bundle, Object.class);
    }

    private static void offer(Example example, Operation post) {
        json(post)
                .addExamples(
                        example.name(),
                        new io.swagger.v3.oas.models.examples.Example()
                                .summary(example.name())
                                .description(example.description())
                                .value(Schemas.convert(example.body(), Object.class)));
    }
}
