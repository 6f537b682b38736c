package dev.rollcall.service.platform.lifecycle;

import dev.rollcall.service.platform.queue.Waiting;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents and bounds the query parameter {@code wait} of a route that can hold its answer. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        description = "Seconds to hold the answer for, until the work ends. When the time is up, the answer shows the "
                + "work as it stands.",
        schema =
                @Schema(
                        type = "number",
                        format = "double",
                        defaultValue = "0",
                        minimum = "0",
                        maximum = "" + Waiting.MAX_SECONDS))
@Min(0)
@Max(Waiting.MAX_SECONDS)
@Constraint(validatedBy = {})
public @interface WaitSeconds {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
