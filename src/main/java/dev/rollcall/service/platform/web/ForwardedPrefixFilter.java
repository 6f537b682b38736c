package dev.rollcall.service.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.boot.web.server.autoconfigure.ConditionalOnForwardedHeaderStrategy;
import org.springframework.boot.web.server.autoconfigure.ForwardedHeaderStrategy;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Makes the path under which a proxy offers the service the request's context path, from which every link is made.
 * Tomcat reads the other forwarded headers, but not this one.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
@ConditionalOnForwardedHeaderStrategy(ForwardedHeaderStrategy.WEB_SERVER)
final class ForwardedPrefixFilter extends OncePerRequestFilter {
    private static final String HEADER = "X-Forwarded-Prefix";
    private static final Pattern PATH = Pattern.compile("(/(?!\\.\\.?(/|$))[\\w.~:@+=-]++)*+");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HEADER);
        if (header == null) {
            chain.doFilter(request, response);
            return;
        }
        // Each proxy of a chain adds its own part.
        StringBuilder prefix = new StringBuilder();
        for (String part : StringUtils.tokenizeToStringArray(header, ",")) {
            prefix.append(StringUtils.trimTrailingCharacter(part, '/'));
        }
        if (PATH.matcher(prefix).matches()) {
            chain.doFilter(new Prefixed(request, prefix.toString()), response);
        } else {
            ProblemDocument.send(
                    Problem.badRequest(HEADER, "must be a path that needs no percent-encoding, such as /lab"),
                    request,
                    response);
        }
    }

    private static final class Prefixed extends HttpServletRequestWrapper {
        private final String prefix;

        Prefixed(HttpServletRequest request, String prefix) {
            super(request);
            this.prefix = prefix;
        }

        @Override
        public String getContextPath() {
            return prefix;
        }

        @Override
        public String getRequestURI() {
            return prefix
                    + super.getRequestURI().substring(super.getContextPath().length());
        }

        @Override
        @SuppressWarnings("JdkObsolete")
        public StringBuffer getRequestURL() {
            StringBuffer url = super.getRequestURL();
            return url.replace(url.length() - super.getRequestURI().length(), url.length(), getRequestURI());
        }
    }
}
