/** Who may reach the service: the listening address, the bearer token, and what a browser lets other sites do. */
@NullMarked
package dev.rollcall.service.platform.access;

import org.jspecify.annotations.NullMarked;
