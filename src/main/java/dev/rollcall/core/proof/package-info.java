/** One check that covers every number of processors. Start at {@link dev.rollcall.core.proof.EveryN}. Not stable. */
@NullMarked
package dev.rollcall.core.proof;

import org.jspecify.annotations.NullMarked;
