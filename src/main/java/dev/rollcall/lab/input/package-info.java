/** Reads what people type or save: bytes into a tree, and the tree into checked values. Lenient, bounded, never guessing. */
@NullMarked
package dev.rollcall.lab.input;

import org.jspecify.annotations.NullMarked;
