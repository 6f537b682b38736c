/** What follows from a spec before any trial runs: its faults, its cost and its bound. Not stable. */
@NullMarked
package dev.rollcall.core.engine.internal.spec;

import org.jspecify.annotations.NullMarked;
