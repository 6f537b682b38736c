/** Carries messages: what the adversary may send, and what each kind of round delivers to whom. Not stable. */
@NullMarked
package dev.rollcall.core.engine.internal.network;

import org.jspecify.annotations.NullMarked;
