/** The routes, the queueing and the archive of exhaustive checks, and the route that shrinks a trial. */
@NullMarked
package dev.rollcall.check;

import org.jspecify.annotations.NullMarked;
