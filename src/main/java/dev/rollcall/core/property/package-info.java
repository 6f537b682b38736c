/** The properties checked on every trial, one per file, written apart from the algorithms. */
@NullMarked
package dev.rollcall.core.property;

import org.jspecify.annotations.NullMarked;
