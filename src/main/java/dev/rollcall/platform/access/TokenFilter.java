package dev.rollcall.platform.access;

import dev.rollcall.platform.web.Problem;
import dev.rollcall.platform.web.ProblemDocument;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.security.autoconfigure.actuate.web.servlet.EndpointRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/** Guards the API and the metrics with the token. Pages, their files, the API's description and health stay open. */
final class TokenFilter extends OncePerRequestFilter {
    private final RequestMatcher guarded = new OrRequestMatcher(
            PathPatternRequestMatcher.pathPattern("/api/**"),
            EndpointRequest.toAnyEndpoint().excluding("health"));
    private final AccessSettings settings;

    TokenFilter(AccessSettings settings) {
        this.settings = settings;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (settings.admits(authorization) || !guarded.matches(request)) {
            chain.doFilter(request, response);
            return;
        }
        boolean tried = authorization != null;
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"rollcall\"" + (tried ? ", error=\"invalid_token\"" : ""));
        String detail = (tried ? "The token is wrong." : "This service needs a token.")
                + " Send the value of rollcall.api-token in the header Authorization: Bearer TOKEN.";
        ProblemDocument.send(new Problem(HttpStatus.UNAUTHORIZED, detail), request, response);
    }
}
