package dev.rollcall.service.platform.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Tells browsers to run and load this service's own files only. The headers are set before the route runs: Spring
 * Security's writer sets them after it, when another thread may be streaming the answer.
 */
final class BrowserHeadersFilter extends OncePerRequestFilter {
    private static final String STRICT = "default-src 'self'; img-src 'self' data: blob:; object-src 'none';"
            + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Swagger UI draws with inline styles. Inline scripts stay forbidden. */
    private static final String SWAGGER_UI = STRICT + "; style-src 'self' 'unsafe-inline'";

    private final RequestMatcher swaggerUi;

    BrowserHeadersFilter(RequestMatcher swaggerUi) {
        this.swaggerUi = swaggerUi;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        response.setHeader("Content-Security-Policy", swaggerUi.matches(request) ? SWAGGER_UI : STRICT);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");
        chain.doFilter(request, response);
    }
}
