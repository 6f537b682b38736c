package dev.rollcall.service.platform.lifecycle;

import io.swagger.v3.oas.annotations.Parameter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents the parameter of a submission that gets its {@code Idempotency-Key}, or null if it has none. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        description = "Up to 255 characters, bare or in quotes. A retry with the same key and body gets what the "
                + "first request made. The same key with another body gets a 422.")
public @interface KeyHeader {}
