/** A batch as it is shown: its rows side by side, and each beside its baseline. */
@NullMarked
package dev.rollcall.lab.batch;

import org.jspecify.annotations.NullMarked;
