/** A protocol's states, numbered, and its instructions on them. Not stable. */
@NullMarked
package dev.rollcall.core.moves.state;

import org.jspecify.annotations.NullMarked;
