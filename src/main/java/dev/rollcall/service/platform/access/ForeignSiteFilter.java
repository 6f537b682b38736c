package dev.rollcall.service.platform.access;

import dev.rollcall.lab.input.TypedText;
import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.platform.web.ProblemDocument;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages out. A browser says where a request comes from, and a page cannot forge that; other clients
 * say nothing and pass, so they need no CSRF token and no particular content type.
 */
final class ForeignSiteFilter extends OncePerRequestFilter {
    private final AccessSettings settings;

    ForeignSiteFilter(AccessSettings settings) {
        this.settings = settings;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String host = request.getHeader(HttpHeaders.HOST);
        // Not getServerName(): behind a proxy that follows X-Forwarded-Host, which a page may set.
        if (host != null && !settings.servesHost(host.replaceFirst(":\\d*$", ""))) {
            String detail = "The host " + TypedText.quote(host) + " is not in rollcall.allowed-hosts.";
            ProblemDocument.send(new Problem(HttpStatus.FORBIDDEN, detail), request, response);
        } else if (!isRead(request) && isFromAnotherOrigin(request)) {
            String detail = "A page from another origin may not write here.";
            ProblemDocument.send(new Problem(HttpStatus.FORBIDDEN, detail), request, response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isRead(HttpServletRequest request) {
        return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    }

    private static boolean isFromAnotherOrigin(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String host = request.getHeader(HttpHeaders.HOST);
        return origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }
}
