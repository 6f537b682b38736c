/** The search of a protocol that opens with chains. Not stable. */
@NullMarked
package dev.rollcall.core.search.internal.chain;

import org.jspecify.annotations.NullMarked;
