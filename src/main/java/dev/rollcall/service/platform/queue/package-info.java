/** The durable queue: tasks that db-scheduler runs on any node, each counted once, and waiting for them. */
@NullMarked
package dev.rollcall.service.platform.queue;

import org.jspecify.annotations.NullMarked;
