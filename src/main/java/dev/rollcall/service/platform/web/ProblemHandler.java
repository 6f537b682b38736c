package dev.rollcall.service.platform.web;

import dev.rollcall.core.protocol.FaultyProtocolException;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.plugin.RunawayException;
import dev.rollcall.service.platform.storage.ArchiveDatabase;
import dev.rollcall.service.platform.storage.Outages;
import dev.rollcall.service.platform.storage.WritesRefusedException;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/** Answers whatever a route or a filter throws with a problem. What the client must not see goes to the log only. */
@Hidden
@Controller
@ControllerAdvice
final class ProblemHandler implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    private final ArchiveDatabase database;

    ProblemHandler(ArchiveDatabase database) {
        this.database = database;
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (failure instanceof AsyncRequestNotUsableException) {
            return; // The client has gone.
        }
        if (response.isCommitted()) {
            // The server then breaks the connection, so that half an export cannot pass for a whole one.
            throw failure;
        }
        send(failure, request, response);
    }

    /** Tomcat comes here with an error that arose outside a route. */
    @RequestMapping("/error")
    void error(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure) {
            send(failure, request, response);
        } else {
            int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
            ProblemDocument.send(ofStatus(status), request, response);
        }
    }

    void send(Throwable failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        ProblemDocument.send(problem(failure, request), request, response);
    }

    /** The problem for a status that comes with no explanation of ours. */
    static Problem ofStatus(int code) {
        HttpStatus status = HttpStatus.resolve(code);
        if (status == null) {
            return new Problem(HttpStatus.INTERNAL_SERVER_ERROR, "The request failed.");
        }
        String detail = switch (status) {
            case BAD_REQUEST -> "The request line or a header is malformed or too long. Percent-encode the URL.";
            case NOT_FOUND -> "There is no such route. /swagger-ui.html lists them all.";
            default -> status.getReasonPhrase() + ".";
        };
        return new Problem(status, detail);
    }

    private Problem problem(Throwable failure, HttpServletRequest request) {
        for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
            if (cause instanceof Problem problem) {
                return problem;
            }
            if (cause instanceof InvalidInputException invalid) {
                return of(invalid);
            }
            if (cause instanceof WritesRefusedException refusal) {
                return of(refusal);
            }
            if (cause instanceof RunawayException || cause instanceof FaultyProtocolException) {
                return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(cause.getMessage()));
            }
            if (cause instanceof InvalidParameterException) {
                return Problem.badRequest("query", "is not valid percent-encoded UTF-8, or has too many parameters");
            }
        }
        List<InputFault> faults = ParameterFaults.of(failure);
        if (!faults.isEmpty()) {
            return of(new InvalidInputException(faults));
        }
        if (failure instanceof ErrorResponse known && known.getStatusCode().value() != 500) {
            Problem plain = ofStatus(known.getStatusCode().value());
            String detail = known.getBody().getDetail();
            return detail == null || plain.status() == HttpStatus.NOT_FOUND
                    ? plain
                    : new Problem(plain.status(), detail);
        }
        if (Outages.caused(failure)) {
            Optional<WritesRefusedException> refusal = database.refusal();
            if (refusal.isPresent()) {
                return new Problem(
                        HttpStatus.SERVICE_UNAVAILABLE, of(refusal.get()).detail());
            }
            LOG.warn("The database did not answer: {}", ExceptionUtils.getRootCauseMessage(failure));
            return new Problem(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The archive's database is not answering. Accepted work resumes when it is back; try again.");
        }
        UUID reference = UUID.randomUUID();
        LOG.error("{} {} failed, reference {}", request.getMethod(), request.getRequestURI(), reference, failure);
        return new Problem(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "The service failed. Its log has the cause, under the reference " + reference + ".");
    }

    private static Problem of(WritesRefusedException refusal) {
        HttpStatus status = refusal.isDiskFull() ? HttpStatus.INSUFFICIENT_STORAGE : HttpStatus.SERVICE_UNAVAILABLE;
        return new Problem(status, String.valueOf(refusal.getMessage()));
    }

    private static Problem of(InvalidInputException invalid) {
        HttpStatus status = invalid.isTooLarge() ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST;
        return new Problem(status, String.valueOf(invalid.getMessage()), invalid.faults());
    }
}
