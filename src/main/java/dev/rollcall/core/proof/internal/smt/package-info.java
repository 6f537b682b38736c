/** Linear conditions on counts, and the SMT solver that decides them. */
@NullMarked
package dev.rollcall.core.proof.internal.smt;

import org.jspecify.annotations.NullMarked;
