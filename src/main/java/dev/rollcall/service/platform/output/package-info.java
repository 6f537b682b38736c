/** The forms that answers take: pages, streamed JSON, CSV and text tables. */
@NullMarked
package dev.rollcall.service.platform.output;

import org.jspecify.annotations.NullMarked;
