/** All that the adversary can do in one round, and what receivers can be brought to. Not stable. */
@NullMarked
package dev.rollcall.core.moves.round;

import org.jspecify.annotations.NullMarked;
