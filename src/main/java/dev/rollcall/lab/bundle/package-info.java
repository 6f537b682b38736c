/** Bundles: files of specs and results that anyone can run again and compare. */
@NullMarked
package dev.rollcall.lab.bundle;

import org.jspecify.annotations.NullMarked;
