/** The formats in which a table is written. */
@NullMarked
package dev.rollcall.lab.output;

import org.jspecify.annotations.NullMarked;
