/** Keeps what may outgrow the heap in temporary files. */
@NullMarked
package dev.rollcall.lab.spool;

import org.jspecify.annotations.NullMarked;
