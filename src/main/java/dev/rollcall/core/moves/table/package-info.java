/** Compact tables for the millions of small things that a search remembers. Not stable. */
@NullMarked
package dev.rollcall.core.moves.table;

import org.jspecify.annotations.NullMarked;
