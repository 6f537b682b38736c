package dev.rollcall.service.platform.web;

import dev.rollcall.lab.input.InputFault;
import java.util.List;
import org.springframework.http.HttpStatus;

/** Ends a request with an RFC 9457 problem. Its detail goes to the client, so it must hold nothing secret. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final String detail;
    private final transient List<InputFault> faults;

    public Problem(HttpStatus status, String detail) {
        this(status, detail, List.of());
    }

    public Problem(HttpStatus status, String detail, List<InputFault> faults) {
        super(detail, null, false, false);
        this.status = status;
        this.detail = detail;
        this.faults = List.copyOf(faults);
    }

    public static Problem badRequest(String field, String message) {
        InputFault fault = new InputFault(field, message);
        return new Problem(HttpStatus.BAD_REQUEST, fault.toString(), List.of(fault));
    }

    public static Problem notFound(String detail) {
        return new Problem(HttpStatus.NOT_FOUND, detail);
    }

    public static Problem conflict(String detail) {
        return new Problem(HttpStatus.CONFLICT, detail);
    }

    public static Problem tooManyRequests(String detail) {
        return new Problem(HttpStatus.TOO_MANY_REQUESTS, detail);
    }

    public static Problem stopping() {
        return new Problem(HttpStatus.SERVICE_UNAVAILABLE, "This node is stopping. Try again.");
    }

    public HttpStatus status() {
        return status;
    }

    public String detail() {
        return detail;
    }

    public List<InputFault> faults() {
        return faults;
    }
}
