/** What is fixed before any message is sent: inputs, participation, corruption and the leader oracle. */
@NullMarked
package dev.rollcall.core.schedule;

import org.jspecify.annotations.NullMarked;
