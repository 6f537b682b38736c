/** Exhaustive checks of small systems. Start at {@link dev.rollcall.core.search.Check}. */
@NullMarked
package dev.rollcall.core.search;

import org.jspecify.annotations.NullMarked;
