/** Watches a trial, to write its trace or its script. Not stable. */
@NullMarked
package dev.rollcall.core.engine.internal.trace;

import org.jspecify.annotations.NullMarked;
