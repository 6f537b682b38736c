package dev.rollcall.service.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a controller's {@code JsonNode} parameter as the request's body, read leniently and within limits. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface Body {
    /** The class that describes the body in OpenAPI. */
    Class<?> value();
}
