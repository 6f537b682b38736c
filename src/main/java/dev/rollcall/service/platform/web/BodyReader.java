package dev.rollcall.service.platform.web;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Supplies {@link Body} parameters, whatever content type the client names. A tree takes many times the memory of its
 * text, so large bodies share one budget and take turns; small ones never wait.
 */
final class BodyReader implements HandlerMethodArgumentResolver {
    private static final int SMALL_BYTES = 8 << 10;
    private static final int TURN_WAIT_SECONDS = 10;

    private final Allowance budgetBytes = new Allowance(
            Documents.MAX_BYTES, TURN_WAIT_SECONDS, "Other large requests are being read. Try again shortly.");

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(Body.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest exchange,
            @Nullable WebDataBinderFactory binders)
            throws IOException {
        HttpServletRequest request = Objects.requireNonNull(exchange.getNativeRequest(HttpServletRequest.class));
        String type = Objects.toString(request.getHeader(HttpHeaders.CONTENT_TYPE), "")
                .toLowerCase(Locale.ROOT);
        if (type.startsWith("multipart/")) {
            throw unsupported(HttpHeaders.CONTENT_TYPE, "send the file itself, as curl --data-binary @FILE does");
        }
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        boolean raw = parameter.getParameterType() == RawBody.class;
        if (encoding != null && !encoding.matches(raw ? "(?i)identity|(x-)?gzip" : "(?i)identity")) {
            throw unsupported(HttpHeaders.CONTENT_ENCODING, "send the body uncompressed" + (raw ? ", or as gzip" : ""));
        }
        Charset charset = charset(type);
        InputStream stream = new ProxyInputStream(request.getInputStream()) {
            @Override
            protected void handleIOException(IOException broken) {
                throw Problem.badRequest(InputFault.BODY, "did not arrive whole");
            }
        };
        if (raw) {
            return new RawBody(stream, request.getContentLengthLong(), charset);
        }
        byte[] bytes = inTurn(stream, request.getContentLengthLong());
        try {
            return Documents.read(bytes, charset);
        } catch (InvalidInputException invalid) {
            InputFault fault = invalid.faults().get(0);
            boolean maybeJoined = type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                    && bytes.length > 0
                    && !ArrayUtils.contains(bytes, (byte) '\n');
            if (!maybeJoined || invalid.isTooLarge() || !fault.field().equals(InputFault.BODY)) {
                throw invalid;
            }
            throw Problem.badRequest(
                    fault.field(),
                    fault.message() + " (curl -d @FILE drops line breaks; --data-binary @FILE keeps them)");
        }
    }

    private byte[] inTurn(InputStream body, long declaredLength) throws IOException {
        Documents.requireWithinLimit(declaredLength);
        byte[] start = body.readNBytes(SMALL_BYTES);
        if (start.length < SMALL_BYTES) {
            return start;
        }
        int share = declaredLength < 0 ? Documents.MAX_BYTES : (int) declaredLength;
        budgetBytes.take(share);
        RequestContextHolder.currentRequestAttributes()
                .registerDestructionCallback(
                        BodyReader.class.getName(), () -> budgetBytes.giveBack(share), RequestAttributes.SCOPE_REQUEST);
        return ArrayUtils.addAll(start, body.readNBytes(share + 1 - start.length));
    }

    private static @Nullable Charset charset(String type) {
        try {
            return type.contains("charset=") ? MediaType.parseMediaType(type).getCharset() : null;
        } catch (InvalidMediaTypeException unknown) {
            throw unsupported(HttpHeaders.CONTENT_TYPE, "unknown charset in " + TypedText.quote(type));
        }
    }

    private static Problem unsupported(String header, String message) {
        InputFault fault = new InputFault(header, message);
        return new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, fault.toString(), List.of(fault));
    }
}
