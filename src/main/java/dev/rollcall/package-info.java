/** Rollcall runs and archives experiments on consensus under unknown participation. */
@NullMarked
package dev.rollcall;

import org.jspecify.annotations.NullMarked;
