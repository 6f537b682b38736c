/**
 * Which messages the adversary can send in each round. Start at {@link
 * dev.rollcall.core.moves.messages.ForgeableMessages}. Not stable.
 */
@NullMarked
package dev.rollcall.core.moves.messages;

import org.jspecify.annotations.NullMarked;
