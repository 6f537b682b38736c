package dev.rollcall.service.platform.web;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.TypedText;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Turns Spring's complaints about parameters into faults under the names that the client used. */
final class ParameterFaults {
    private ParameterFaults() {}

    /** The faults that {@code failure} reports; none if it is not about parameters. */
    static List<InputFault> of(Throwable failure) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return List.of(
                    new InputFault(mismatch.getName(), expected(mismatch.getRequiredType(), mismatch.getValue())));
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            return List.of(new InputFault(missing.getParameterName(), "is required"));
        }
        if (failure instanceof BindException binding) {
            return binding.getFieldErrors().stream().map(ParameterFaults::of).toList();
        }
        List<InputFault> faults = new ArrayList<>();
        if (failure instanceof HandlerMethodValidationException validation) {
            for (var result : validation.getParameterValidationResults()) {
                String name = result.getMethodParameter().getParameter().getName();
                for (var error : result.getResolvableErrors()) {
                    faults.add(
                            error instanceof FieldError field
                                    ? of(field)
                                    : new InputFault(name, String.valueOf(error.getDefaultMessage())));
                }
            }
        }
        return faults;
    }

    private static InputFault of(FieldError error) {
        if (error.contains(TypeMismatchException.class)) {
            Class<?> type = error.unwrap(TypeMismatchException.class).getRequiredType();
            return new InputFault(error.getField(), expected(type, error.getRejectedValue()));
        }
        return new InputFault(error.getField(), String.valueOf(error.getDefaultMessage()));
    }

    private static String expected(@Nullable Class<?> required, @Nullable Object value) {
        String typed = value instanceof Object[] several ? StringUtils.join(several, ",") : String.valueOf(value);
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(required == null ? Object.class : required);
        if (type.isEnum()) {
            return TypedText.unknown("choice", typed, TypedText.namesOf(type));
        }
        String kind = "valid";
        if (type == Integer.class || type == Long.class) {
            kind = "a whole number in range";
        } else if (Number.class.isAssignableFrom(type)) {
            kind = "a number";
        } else if (type == Boolean.class) {
            kind = "true or false";
        }
        return TypedText.quote(typed) + " is not " + kind;
    }
}
