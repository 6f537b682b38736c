/** What the author of a protocol needs. Start at {@link dev.rollcall.core.protocol.Protocol}. */
@NullMarked
package dev.rollcall.core.protocol;

import org.jspecify.annotations.NullMarked;
