/**
 * The API's description for Swagger UI: what the controllers' annotations cannot say themselves. It is OpenAPI 3.1, and
 * is built once, at the first request for it. A new route gets its filled-in values and its error answers here, by
 * its path and the names of its parameters.
 *
 * <p>Redocly's linter gives two kinds of warning for it, which stay. {@code no-illogical-composition-keywords} takes the
 * types of a field such as {@code adversary} to overlap, since the first may leave out {@code type}; all others require
 * it, so no value fits two. {@code info-license} asks for a licence, and the project names none.
 */
@NullMarked
package dev.rollcall.service.openapi;

import org.jspecify.annotations.NullMarked;
