package dev.rollcall.service.platform.access;

import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpMethod;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.stereotype.Component;

/** What may be read without the token: the files that a browser needs before it can ask for one. None holds a result. */
@Component
final class OpenFiles {
    private final PathPatternRequestMatcher.Builder paths;
    private final String description;
    private final String swaggerUiPage;

    /** Spring Boot's {@code paths} match under the servlet path, if one is set. */
    OpenFiles(
            PathPatternRequestMatcher.Builder paths,
            @Value("${springdoc.api-docs.path:/v3/api-docs}") String description,
            @Value("${springdoc.swagger-ui.path:/swagger-ui.html}") String swaggerUiPage) {
        this.paths = paths;
        this.description = fromRoot(description);
        this.swaggerUiPage = fromRoot(swaggerUiPage);
    }

    RequestMatcher all() {
        return new OrRequestMatcher(
                reads("/", "/index.html", "/icon.svg", "/css/**", "/js/**", "/webjars/**"),
                reads(description, description + ".yaml", description + "/swagger-config"),
                reads(swaggerUiPage),
                swaggerUi());
    }

    /** The files of Swagger UI, which lie in a folder beside its page. */
    RequestMatcher swaggerUi() {
        return reads(swaggerUiPage.substring(0, swaggerUiPage.lastIndexOf('/')) + "/swagger-ui/**");
    }

    private RequestMatcher reads(String... patterns) {
        return new OrRequestMatcher(Stream.of(patterns)
                .<RequestMatcher>flatMap(pattern ->
                        Stream.of(paths.matcher(HttpMethod.GET, pattern), paths.matcher(HttpMethod.HEAD, pattern)))
                .toList());
    }

    private static String fromRoot(String path) {
        return path.startsWith("/") ? path : "/" + path;
    }
}
