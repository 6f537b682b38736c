/** The API's description for Swagger UI: what the controllers' annotations cannot say themselves. */
@NullMarked
package dev.rollcall.service.openapi;

import org.jspecify.annotations.NullMarked;
