package dev.rollcall.service.platform.web;

import dev.rollcall.lab.input.InputFaults;
import dev.rollcall.lab.input.TypedText;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.support.ExtendedServletRequestDataBinder;

/** Refuses query parameters that a route would pass over: a misspelled filter must not return the whole archive. */
@ControllerAdvice
final class QueryCheck implements HandlerInterceptor {
    /** Spring would fill a record of parameters from the headers too, so that {@code Limit: 1} cut a list short. */
    @InitBinder
    void bindNoHeader(WebDataBinder binder) {
        if (binder instanceof ExtendedServletRequestDataBinder withHeaders) {
            withHeaders.setHeaderPredicate(header -> false);
        }
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route
                && request.getDispatcherType() == DispatcherType.REQUEST
                && !request.getMethod().equals("OPTIONS")) {
            Map<String, Class<?>> declared = parametersOf(route);
            InputFaults faults = new InputFaults();
            request.getParameterMap().forEach((name, values) -> {
                Class<?> type = declared.get(name);
                if (type == null && !holdsAnyway(request.getMethod(), name, values[0])) {
                    faults.add(TypedText.shorten(name), TypedText.unknown("query parameter", name, declared.keySet()));
                } else if (type != null && values.length > 1 && !Collection.class.isAssignableFrom(type)) {
                    faults.add(name, "is given twice; keep one");
                } else if (Arrays.stream(values).anyMatch(value -> value.indexOf('\0') >= 0)) {
                    faults.add(name, "holds U+0000, which no stored text does");
                }
            });
            faults.throwIfAny();
        }
        return true;
    }

    /** A route without {@code format} answers in JSON, and a POST without {@code wait} answers when it is done. */
    private static boolean holdsAnyway(String method, String name, String value) {
        return (name.equals("format") && value.equalsIgnoreCase("json"))
                || (name.equals("wait") && method.equals("POST"));
    }

    private static Map<String, Class<?>> parametersOf(HandlerMethod route) {
        Map<String, Class<?>> types = new LinkedHashMap<>();
        for (MethodParameter parameter : route.getMethodParameters()) {
            if (parameter.hasParameterAnnotation(RequestParam.class)) {
                types.put(parameter.getParameter().getName(), parameter.getParameterType());
            } else if (parameter.hasParameterAnnotation(ParameterObject.class)) {
                for (RecordComponent component : parameter.getParameterType().getRecordComponents()) {
                    types.put(component.getName(), component.getType());
                }
            }
        }
        return types;
    }
}
