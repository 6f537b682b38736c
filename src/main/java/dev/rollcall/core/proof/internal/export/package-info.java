/** An invariant and its induction, as an SMT-LIB script. */
@NullMarked
package dev.rollcall.core.proof.internal.export;

import org.jspecify.annotations.NullMarked;
