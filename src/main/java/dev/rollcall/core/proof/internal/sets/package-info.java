/** The search over the sets of states that can occur, and the game on those sets. */
@NullMarked
package dev.rollcall.core.proof.internal.sets;

import org.jspecify.annotations.NullMarked;
