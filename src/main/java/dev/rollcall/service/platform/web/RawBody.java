package dev.rollcall.service.platform.web;

import java.io.InputStream;

/**
 * A {@link Body} that is too large for a tree. The route reads it as it arrives, and sets its own limit.
 *
 * @param bytes throws a 400, and no {@code IOException}, if the body does not arrive whole
 * @param declaredLength -1 if the client gave none
 */
public record RawBody(InputStream bytes, long declaredLength) {}
