/** Runs trials round by round on groups of processors, enforces the model, and records traces. */
@NullMarked
package dev.rollcall.core.engine;

import org.jspecify.annotations.NullMarked;
