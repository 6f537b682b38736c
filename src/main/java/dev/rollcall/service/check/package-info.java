/** The routes, the queueing and the archive of exhaustive checks. */
@NullMarked
package dev.rollcall.service.check;

import org.jspecify.annotations.NullMarked;
