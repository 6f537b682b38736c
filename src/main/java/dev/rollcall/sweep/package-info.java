/** Reads a batch request, and turns it into the specs of its rows. */
@NullMarked
package dev.rollcall.sweep;

import org.jspecify.annotations.NullMarked;
