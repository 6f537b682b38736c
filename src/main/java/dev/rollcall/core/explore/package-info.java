/** Exhaustive checks of small systems, and the shrinking of executions that break a property. */
@NullMarked
package dev.rollcall.core.explore;

import org.jspecify.annotations.NullMarked;
