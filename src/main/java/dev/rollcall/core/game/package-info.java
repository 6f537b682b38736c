/** The exact worst case of a protocol that repeats, and the adversary that forces it. Start at {@link dev.rollcall.core.game.Game}. */
@NullMarked
package dev.rollcall.core.game;

import org.jspecify.annotations.NullMarked;
