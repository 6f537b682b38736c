/** What the checks and the game share: their scope, their budget, the checkers and the scripts. Not stable. */
@NullMarked
package dev.rollcall.core.moves;

import org.jspecify.annotations.NullMarked;
