/** Reads a batch request, and turns it into the specs of its rows. */
@NullMarked
package dev.rollcall.lab.sweep;

import org.jspecify.annotations.NullMarked;
