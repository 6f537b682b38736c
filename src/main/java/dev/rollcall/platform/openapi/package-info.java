/** The API's description for Swagger UI: what the controllers' annotations cannot say themselves. */
@NullMarked
package dev.rollcall.platform.openapi;

import org.jspecify.annotations.NullMarked;
