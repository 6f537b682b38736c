package dev.rollcall.service.platform.access;

import dev.rollcall.service.platform.web.Problem;
import dev.rollcall.service.platform.web.ProblemDocument;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.actuate.endpoint.web.WebServerNamespace;
import org.springframework.boot.security.autoconfigure.actuate.web.servlet.EndpointRequest;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.ProviderNotFoundException;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;

/** Asks every request for the token, on the management port too, except those for health and for {@link OpenFiles}. */
@Configuration(proxyBeanMethods = false)
public class AccessConfiguration {
    /** Call it first, so that a refused start has opened neither a port nor the archive. */
    public static void checkSettings(ConfigurableApplicationContext context) {
        context.getBeanFactory().registerSingleton("accessSettings", new AccessSettings(context.getEnvironment()));
    }

    @Bean
    SecurityFilterChain access(HttpSecurity http, AccessSettings settings, OpenFiles open) {
        AuthorizationManager<RequestAuthorizationContext> token = (authentication, context) ->
                new AuthorizationDecision(settings.admits(context.getRequest().getHeader(HttpHeaders.AUTHORIZATION)));
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(
                                EndpointRequest.to("health"),
                                EndpointRequest.toAdditionalPaths(WebServerNamespace.SERVER, "health"),
                                EndpointRequest.toAdditionalPaths(WebServerNamespace.MANAGEMENT, "health"))
                        .permitAll()
                        // Before the files, since a setting can move an endpoint to the path of one.
                        .requestMatchers(EndpointRequest.toAnyEndpoint())
                        .access(token)
                        .requestMatchers(open.all())
                        .permitAll()
                        .anyRequest()
                        .access(token))
                .exceptionHandling(errors ->
                        errors.authenticationEntryPoint((request, response, failure) -> askForToken(request, response)))
                .addFilterBefore(new BrowserHeadersFilter(open.swaggerUi()), HeaderWriterFilter.class)
                .addFilterAfter(new ForeignSiteFilter(settings), HeaderWriterFilter.class)
                // Those two filters take the place of these two.
                .headers(AbstractHttpConfigurer::disable)
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }

    /** There are no accounts. Without this bean, Spring Boot would make one and log its password. */
    @Bean
    AuthenticationManager noAccounts() {
        return authentication -> {
            throw new ProviderNotFoundException("There are no accounts");
        };
    }

    /** The default takes some bytes of UTF-8, such as those of an É, for controls. Tomcat has refused the real ones. */
    @Bean
    HttpFirewall headersInAnyLanguage() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowedHeaderValues(value -> true);
        return firewall;
    }

    @Bean
    RequestRejectedHandler rejectedRequests() {
        return (request, response, rejection) -> ProblemDocument.send(
                new Problem(
                        HttpStatus.BAD_REQUEST,
                        "The request has a method, or a character in its path, that is never served"
                                + " (such as // or ;)."),
                request,
                response);
    }

    private static void askForToken(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean tried = request.getHeader(HttpHeaders.AUTHORIZATION) != null;
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"rollcall\"" + (tried ? ", error=\"invalid_token\"" : ""));
        String detail = (tried ? "The token is wrong." : "This service needs a token.")
                + " Send the value of rollcall.api-token in the header Authorization: Bearer TOKEN."
                + " In Swagger UI, enter it under Authorize, at the top of the page.";
        ProblemDocument.send(new Problem(HttpStatus.UNAUTHORIZED, detail), request, response);
    }
}
