/** The rules of the deliveries that take several IIAB rounds: what claims deliver, and what chains pair. */
@NullMarked
package dev.rollcall.core.delivery;

import org.jspecify.annotations.NullMarked;
