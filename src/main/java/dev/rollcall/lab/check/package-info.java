/** The request for a check, and its result. */
@NullMarked
package dev.rollcall.lab.check;

import org.jspecify.annotations.NullMarked;
