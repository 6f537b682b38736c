package dev.rollcall.service.example;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rollcall.lab.input.Documents;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.JsonNode;

/** One packaged example. */
@Schema(description = "A request that can be posted as it is.")
public record Example(
        @Schema(description = "The name of its file in `examples/`, without the ending.")
        String name,

        @Schema(description = "What it shows.") String description,

        @Schema(description = "Whether to post it to `/experiments`, `/batches` or `/checks`.")
        Kind kind,

        @Schema(description = "The body to post.", implementation = Object.class)
        JsonNode body) {

    /** What an example asks for, and the route that takes it. */
    public enum Kind {
        @JsonProperty("batch")
        BATCH("/api/v1/batches"),
        @JsonProperty("experiment")
        EXPERIMENT("/api/v1/experiments"),
        @JsonProperty("check")
        CHECK("/api/v1/checks");

        private final String route;

        Kind(String route) {
            this.route = route;
        }

        public String route() {
            return route;
        }
    }

    /** Reads them all, ordered by kind and name. */
    public static List<Example> packaged() {
        try {
            List<Example> examples = new ArrayList<>();
            for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:examples/*.*")) {
                String fileName = String.valueOf(file.getFilename());
                String name = fileName.replaceFirst("\\.(json|ya?ml)$", "");
                if (!name.equals(fileName)) {
                    examples.add(of(name, Documents.read(file.getContentAsByteArray(), null)));
                }
            }
            examples.sort(Comparator.comparing(Example::kind).thenComparing(Example::name));
            return List.copyOf(examples);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Example of(String name, JsonNode body) {
        Kind kind = name.startsWith("check-") ? Kind.CHECK : body.has("base") ? Kind.BATCH : Kind.EXPERIMENT;
        return new Example(name, body.path("name").asString(name), kind, body);
    }
}
