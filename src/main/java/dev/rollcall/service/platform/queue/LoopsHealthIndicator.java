package dev.rollcall.service.platform.queue;

import dev.rollcall.lab.plugin.Watchdog;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.stereotype.Component;

/** Part of health, under the name {@code loops}: down while a plug-in's loop runs on that could not be ended. */
@Component
class LoopsHealthIndicator implements HealthIndicator {
    /** A status's description is shown although the details of health are not. */
    private static final Status STUCK = new Status(
            Status.DOWN.getCode(), "A call of a plug-in's code was given up, but is still running. Restart this node.");

    @Override
    public Health health() {
        return Health.status(Watchdog.hasSurvivor() ? STUCK : Status.UP).build();
    }
}
