/** The route that cuts a violating trial down to a minimal script. */
@NullMarked
package dev.rollcall.service.shrink;

import org.jspecify.annotations.NullMarked;
