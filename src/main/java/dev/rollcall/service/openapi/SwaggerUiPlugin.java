package dev.rollcall.service.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.springdoc.core.properties.SwaggerUiConfigParameters;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** Adds {@code swagger/additions.js} to the script that starts Swagger UI. */
@Component
@ConditionalOnBooleanProperty({"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"})
final class SwaggerUiPlugin extends SwaggerIndexPageTransformer {
    SwaggerUiPlugin(
            SwaggerUiConfigProperties settings,
            SwaggerUiOAuthProperties oauth,
            SwaggerWelcomeCommon welcome,
            ObjectMapperProvider mappers) {
        super(settings, oauth, welcome, mappers);
    }

    @Override
    protected String defaultTransformations(SwaggerUiConfigParameters parameters, InputStream script)
            throws IOException {
        return super.defaultTransformations(parameters, script)
                        .replace("SwaggerUIBundle({", "SwaggerUIBundle({ ...readingOrder,")
                        .replace("plugins: [", "plugins: [sharedToken, longAnswers, titledTypes,")
                + new ClassPathResource("swagger/additions.js").getContentAsString(UTF_8);
    }
}
