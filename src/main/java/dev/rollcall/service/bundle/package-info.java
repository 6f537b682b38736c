/** Bundles: specs and their results in one file, which anyone can run again and compare. */
@NullMarked
package dev.rollcall.service.bundle;

import org.jspecify.annotations.NullMarked;
