/** Cuts an execution that breaks a property down to a short script. Start at {@link dev.rollcall.core.shrink.Shrinker}. */
@NullMarked
package dev.rollcall.core.shrink;

import org.jspecify.annotations.NullMarked;
