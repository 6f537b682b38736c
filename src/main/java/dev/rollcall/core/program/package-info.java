/** A protocol as the engine, the search and the adversaries read it. Not for the authors of protocols, and not stable. */
@NullMarked
package dev.rollcall.core.program;

import org.jspecify.annotations.NullMarked;
