/** Bundles: specs and their results in one file, which anyone can run again and compare. */
@NullMarked
package dev.rollcall.bundle;

import org.jspecify.annotations.NullMarked;
