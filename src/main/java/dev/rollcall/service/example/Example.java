package dev.rollcall.service.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.run.Kind;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.JsonNode;

/** One packaged example. */
@Schema(description = "A request that can be posted as it is.")
public record Example(
        @Schema(description = "The name of its file in `examples/`, without the ending.")
        String name,

        @Schema(description = "What it shows.") String description,

        @Schema(description = "Whether to post it to `/experiments`, `/batches`, `/checks` or `/check-batches`.")
        Kind kind,

        @Schema(description = "The figure that makes its point, as the query of a page's address. Null if any will do.")
        @Nullable
        String figure,

        @Schema(description = "The body to post.", implementation = Object.class)
        JsonNode body) {
    private static final Pattern FIGURE = Pattern.compile("(?m)^# figure: (\\S+)$");

    /** Reads them all, ordered by kind and name. */
    public static List<Example> packaged() {
        try {
            List<Example> examples = new ArrayList<>();
            for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:examples/*.*")) {
                String fileName = String.valueOf(file.getFilename());
                String name = fileName.replaceFirst("\\.(json|ya?ml)$", "");
                if (!name.equals(fileName)) {
                    examples.add(of(name, file.getContentAsByteArray()));
                }
            }
            examples.sort(Comparator.comparing(Example::kind).thenComparing(Example::name));
            return List.copyOf(examples);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Example of(String name, byte[] file) {
        JsonNode body = Documents.read(file, null);
        Matcher figure = FIGURE.matcher(new String(file, UTF_8));
        return new Example(
                name,
                body.path("name").asString(name),
                Kind.statedIn(body).orElseThrow(),
                figure.find() ? figure.group(1) : null,
                body);
    }
}
