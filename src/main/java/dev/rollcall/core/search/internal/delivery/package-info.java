/** The search of a round that outputs its deliveries. Not stable. */
@NullMarked
package dev.rollcall.core.search.internal.delivery;

import org.jspecify.annotations.NullMarked;
