/** One round for any number of processors: its rule unfolded into conditions on counts, and the reactions that can happen together. */
@NullMarked
package dev.rollcall.core.proof.internal.round;

import org.jspecify.annotations.NullMarked;
