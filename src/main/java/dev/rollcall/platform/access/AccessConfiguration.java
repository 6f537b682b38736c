package dev.rollcall.platform.access;

import dev.rollcall.platform.web.Problem;
import dev.rollcall.platform.web.ProblemDocument;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.BeanIds;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.util.matcher.AnyRequestMatcher;

/** Puts Spring Security's firewall and this package's filters in front of every route, on the management port too. */
@Configuration(proxyBeanMethods = false)
public class AccessConfiguration {
    /** Call it first, so that a refused start has opened neither a port nor the archive. */
    public static void checkSettings(ConfigurableApplicationContext context) {
        context.getBeanFactory().registerSingleton("accessSettings", new AccessSettings(context.getEnvironment()));
    }

    /** Made by hand: there are no accounts, sessions or forms, and {@code HttpSecurity} is slow to start. */
    @Bean(BeanIds.SPRING_SECURITY_FILTER_CHAIN)
    FilterChainProxy access(AccessSettings settings) {
        FilterChainProxy filters = new FilterChainProxy(new DefaultSecurityFilterChain(
                AnyRequestMatcher.INSTANCE,
                new BrowserHeadersFilter(),
                new ForeignSiteFilter(settings),
                new TokenFilter(settings)));
        filters.setRequestRejectedHandler((request, response, rejection) -> ProblemDocument.send(
                new Problem(
                        HttpStatus.BAD_REQUEST,
                        "The request has a method, or a character in its path or headers, that is never served"
                                + " (such as // or ; in the path)."),
                request,
                response));
        return filters;
    }
}
