package dev.rollcall.service.platform.web;

import dev.rollcall.service.platform.storage.ArchiveDatabase;
import dev.rollcall.service.platform.storage.WritesRefusedException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/**
 * Holds back the answer to any request that may have written until the archive is on the disk. No route has to ask for
 * that, and it covers a retry that finds the work of a request which is still waiting.
 */
@Component
final class DurableAnswers extends OncePerRequestFilter {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final ObjectProvider<ArchiveDatabase> database;
    private final ObjectProvider<ProblemHandler> problems;

    /** A filter is made while Tomcat starts, which would report an archive that does not open as a fault of its own. */
    DurableAnswers(ObjectProvider<ArchiveDatabase> database, ObjectProvider<ProblemHandler> problems) {
        this.database = database;
        this.problems = problems;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return READS.contains(request.getMethod());
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        HeldAnswer earlier = WebUtils.getNativeResponse(response, HeldAnswer.class);
        HeldAnswer answer = earlier == null ? new HeldAnswer(response) : earlier;
        chain.doFilter(request, earlier == null ? answer : response);
        try {
            if (!isAsyncStarted(request)) {
                answer.release();
            }
        } catch (WritesRefusedException refusal) {
            problems.getObject().send(refusal, request, response);
        }
    }

    /** An answer with a body may start to leave before its route has returned. */
    private final class HeldAnswer extends HttpServletResponseWrapper {
        private volatile boolean released;

        HeldAnswer(HttpServletResponse response) {
            super(response);
        }

        @Override
        public ServletOutputStream getOutputStream() throws IOException {
            release();
            return super.getOutputStream();
        }

        @Override
        public PrintWriter getWriter() throws IOException {
            release();
            return super.getWriter();
        }

        @Override
        public void flushBuffer() throws IOException {
            release();
            super.flushBuffer();
        }

        /** An error promises nothing. */
        void release() {
            if (!released && getStatus() < HttpStatus.BAD_REQUEST.value()) {
                database.getObject().force();
                released = true;
            }
        }
    }
}
