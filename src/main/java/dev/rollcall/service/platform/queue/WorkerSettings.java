package dev.rollcall.service.platform.queue;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of the queue.
 *
 * @param workers threads for each lane; by default one per core, and 0 serves the API only
 * @param queueLimit how many tasks may be in the queue before new work is refused
 */
@ConfigurationProperties("rollcall")
record WorkerSettings(
        @Nullable Integer workers, @DefaultValue("100000") int queueLimit) {
    WorkerSettings {
        if (workers != null && (workers < 0 || workers > 4096)) {
            throw new IllegalArgumentException("rollcall.workers must be from 0 to 4096, not " + workers);
        }
        if (queueLimit < 1) {
            throw new IllegalArgumentException("rollcall.queue-limit must be at least 1, not " + queueLimit);
        }
    }

    int threads() {
        return workers == null ? Runtime.getRuntime().availableProcessors() : workers;
    }
}
