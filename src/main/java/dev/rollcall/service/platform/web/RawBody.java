package dev.rollcall.service.platform.web;

import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Body} that is too large for a tree. The route reads it as it arrives, and sets its own limit.
 *
 * @param bytes as they were sent, which may be as gzip. It throws a 400, and no {@code IOException}, if the body
 *     does not arrive whole
 * @param declaredLength -1 if the client gave none
 * @param charset the one that the client named, if any
 */
public record RawBody(
        InputStream bytes, long declaredLength, @Nullable Charset charset) {}
