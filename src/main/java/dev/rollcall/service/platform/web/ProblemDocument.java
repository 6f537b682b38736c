package dev.rollcall.service.platform.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rollcall.lab.input.InputFault;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** The body of every error, whichever format the client asked for. */
@Schema(name = "Problem", description = "An error, as an RFC 9457 problem.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemDocument(
        @Schema(description = "Always `about:blank`: the status says what kind of problem this is.")
        String type,

        @Schema(description = "The name of the status.") String title,
        @Schema(description = "The HTTP status.") int status,
        @Schema(description = "What went wrong.") String detail,

        @Schema(description = "The path that was asked for.") @Nullable
        String instance,

        @Schema(description = "Each field at fault. Empty when the fault is not in a field.")
        List<InputFault> errors) {

    private static final Set<HttpStatus> PASSING =
            Set.of(HttpStatus.TOO_MANY_REQUESTS, HttpStatus.SERVICE_UNAVAILABLE, HttpStatus.INSUFFICIENT_STORAGE);
    private static final String RETRY_AFTER_SECONDS = "5";

    /** ASCII only, so that even a broken character quoted from the request can be written. */
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    /** Answers with {@code problem} in place of whatever the response holds so far. */
    public static void send(Problem problem, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        HttpStatus status = problem.status();
        Object original = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
        byte[] body =
                JSON.writeValueAsBytes(of(problem, original instanceof String uri ? uri : request.getRequestURI()));
        response.resetBuffer();
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        if (response.containsHeader(HttpHeaders.CONTENT_DISPOSITION)) {
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline");
        }
        if (PASSING.contains(status)) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        response.getOutputStream().write(body);
    }

    static ProblemDocument of(Problem problem, @Nullable String path) {
        HttpStatus status = problem.status();
        return new ProblemDocument(
                "about:blank", status.getReasonPhrase(), status.value(), problem.detail(), path, problem.faults());
    }

    String toJson() {
        return JSON.writeValueAsString(this);
    }
}
