package dev.rollcall.service.platform.web;

import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.TypedText;
import jakarta.validation.ConstraintViolationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Turns Spring's complaints about parameters into faults under the names that the client used. */
final class ParameterFaults {
    private ParameterFaults() {}

    /** The faults that {@code failure} reports; none if it is not about parameters. */
    static List<InputFault> of(Throwable failure) {
        List<InputFault> faults = new ArrayList<>();
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            faults.add(new InputFault(mismatch.getName(), expected(mismatch.getRequiredType(), mismatch.getValue())));
        } else if (failure instanceof MissingServletRequestParameterException missing) {
            faults.add(new InputFault(missing.getParameterName(), "is required"));
        } else if (failure instanceof MissingRequestHeaderException missing) {
            faults.add(new InputFault(missing.getHeaderName(), "is required"));
        } else if (failure instanceof BindException binding) {
            binding.getFieldErrors().forEach(error -> faults.add(of(error)));
        } else if (failure instanceof HandlerMethodValidationException validation) {
            for (var result : validation.getParameterValidationResults()) {
                for (var error : result.getResolvableErrors()) {
                    faults.add(
                            error instanceof FieldError field
                                    ? of(field)
                                    : new InputFault(
                                            name(result.getMethodParameter()),
                                            String.valueOf(error.getDefaultMessage())));
                }
            }
        } else if (failure instanceof ConstraintViolationException violations) {
            for (var violation : violations.getConstraintViolations()) {
                String path = violation.getPropertyPath().toString();
                faults.add(new InputFault(path.substring(path.lastIndexOf('.') + 1), violation.getMessage()));
            }
        }
        return faults;
    }

    /** The name of a controller's parameter in the request. */
    static String name(MethodParameter parameter) {
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        for (var type : List.of(RequestParam.class, RequestHeader.class, PathVariable.class)) {
            String name = annotations.get(type).getValue("name", String.class).orElse("");
            if (!name.isEmpty()) {
                return name;
            }
        }
        return parameter.getParameter().getName();
    }

    private static InputFault of(FieldError error) {
        if (error.contains(TypeMismatchException.class)) {
            Class<?> type = error.unwrap(TypeMismatchException.class).getRequiredType();
            return new InputFault(error.getField(), expected(type, error.getRejectedValue()));
        }
        return new InputFault(error.getField(), String.valueOf(error.getDefaultMessage()));
    }

    private static String expected(@Nullable Class<?> required, @Nullable Object value) {
        String typed = value instanceof Object[] several
                ? String.join(",", Arrays.stream(several).map(String::valueOf).toList())
                : String.valueOf(value);
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(required == null ? Object.class : required);
        if (type.isEnum()) {
            return TypedText.unknown("choice", typed, QueryChoices.names(type));
        }
        String kind = "valid";
        if (type == Integer.class || type == Long.class) {
            kind = "a whole number in range";
        } else if (Number.class.isAssignableFrom(type)) {
            kind = "a number";
        } else if (type == Boolean.class) {
            kind = "true or false";
        } else if (type == UUID.class) {
            kind = "an id";
        }
        return TypedText.quote(typed) + " is not " + kind;
    }
}
