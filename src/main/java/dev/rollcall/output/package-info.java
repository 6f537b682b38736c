/** The forms that answers take: pages, streamed JSON, CSV and text tables. */
@NullMarked
package dev.rollcall.output;

import org.jspecify.annotations.NullMarked;
