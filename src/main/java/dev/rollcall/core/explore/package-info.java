/** The released names of checks and shrinking. They forward to {@code core.search} and {@code core.shrink}. */
@NullMarked
package dev.rollcall.core.explore;

import org.jspecify.annotations.NullMarked;
