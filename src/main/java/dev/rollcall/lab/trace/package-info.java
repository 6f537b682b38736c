/** A trial round by round, as JSON and in words. */
@NullMarked
package dev.rollcall.lab.trace;

import org.jspecify.annotations.NullMarked;
