/** From a path of sets that breaks a property to a script for as few processors as can be found. */
@NullMarked
package dev.rollcall.core.proof.internal.witness;

import org.jspecify.annotations.NullMarked;
