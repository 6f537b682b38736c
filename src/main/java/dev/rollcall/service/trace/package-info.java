/** One trial in full: its outputs, its rounds and the script that replays it. */
@NullMarked
package dev.rollcall.service.trace;

import org.jspecify.annotations.NullMarked;
