package dev.rollcall.service.platform.web;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.lab.input.InputFault;
import dev.rollcall.lab.input.InvalidInputException;
import dev.rollcall.lab.input.TypedText;
import jakarta.servlet.http.HttpServletRequest;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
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
    private static final Pattern CHARSET = Pattern.compile("charset=\"?([^\";\\s]+)");

    private final Semaphore budgetBytes = new Semaphore(Documents.MAX_BYTES, true);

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
            throws InterruptedException, IOException {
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
        if (raw) {
            return new RawBody(refusingIfBroken(request.getInputStream()), request.getContentLengthLong(), charset);
        }
        byte[] bytes = bytes(request);
        try {
            return Documents.read(bytes, charset);
        } catch (InvalidInputException invalid) {
            boolean maybeJoined = type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE) && isOneLine(bytes);
            if (!maybeJoined || invalid.isTooLarge()) {
                throw invalid;
            }
            throw new InvalidInputException(
                    InputFault.BODY,
                    invalid.faults().get(0).message()
                            + " (curl -d @FILE drops line breaks; --data-binary @FILE keeps them)");
        }
    }

    private byte[] bytes(HttpServletRequest request) throws InterruptedException {
        long declared = request.getContentLengthLong();
        if (declared > Documents.MAX_BYTES) {
            throw Documents.tooManyBytes();
        }
        try {
            InputStream stream = request.getInputStream();
            byte[] start = stream.readNBytes(SMALL_BYTES);
            if (start.length < SMALL_BYTES) {
                return start;
            }
            int share = declared < 0 ? Documents.MAX_BYTES : (int) declared;
            if (!budgetBytes.tryAcquire(share, TURN_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw Problem.tooManyRequests("Other large requests are being read. Try again shortly.");
            }
            RequestContextHolder.currentRequestAttributes()
                    .registerDestructionCallback(
                            BodyReader.class.getName(),
                            () -> budgetBytes.release(share),
                            RequestAttributes.SCOPE_REQUEST);
            byte[] all = Arrays.copyOf(start, share + 1);
            return Arrays.copyOf(all, start.length + stream.readNBytes(all, start.length, all.length - start.length));
        } catch (IOException broken) {
            throw notWhole();
        }
    }

    private static InputStream refusingIfBroken(InputStream body) {
        return new FilterInputStream(body) {
            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                try {
                    return super.read(bytes, offset, length);
                } catch (IOException broken) {
                    throw notWhole();
                }
            }
        };
    }

    private static Problem notWhole() {
        return Problem.badRequest(InputFault.BODY, "did not arrive whole");
    }

    private static @Nullable Charset charset(String contentType) {
        Matcher named = CHARSET.matcher(contentType);
        try {
            return named.find() ? Charset.forName(named.group(1)) : null;
        } catch (IllegalArgumentException unknown) {
            throw unsupported(HttpHeaders.CONTENT_TYPE, "unknown charset " + TypedText.quote(named.group(1)));
        }
    }

    private static boolean isOneLine(byte[] bytes) {
        for (byte b : bytes) {
            if (b == '\n') {
                return false;
            }
        }
        return bytes.length > 0;
    }

    private static Problem unsupported(String header, String message) {
        InputFault fault = new InputFault(header, message);
        return new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, fault.toString(), List.of(fault));
    }
}
