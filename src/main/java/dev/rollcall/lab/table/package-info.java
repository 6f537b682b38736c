/** Experiments or checks side by side, as the rows of a table in each format. */
@NullMarked
package dev.rollcall.lab.table;

import org.jspecify.annotations.NullMarked;
