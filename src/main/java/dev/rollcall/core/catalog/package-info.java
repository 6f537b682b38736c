/** The built-in protocols, one to a file, with the attacks that {@code split} plays against them. */
@NullMarked
package dev.rollcall.core.catalog;

import org.jspecify.annotations.NullMarked;
