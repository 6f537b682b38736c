/** The search through all rounds of a protocol, and the game graph that it leaves. Not stable. */
@NullMarked
package dev.rollcall.core.moves.walk;

import org.jspecify.annotations.NullMarked;
