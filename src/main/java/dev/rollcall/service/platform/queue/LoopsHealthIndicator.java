package dev.rollcall.service.platform.queue;

import dev.rollcall.lab.plugin.Watchdog;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Part of health, under the name {@code loops}: down while a plug-in's loop runs on that could not be ended. */
@Component
class LoopsHealthIndicator implements HealthIndicator {
    @Override
    public Health health() {
        return (Watchdog.hasSurvivor() ? Health.down() : Health.up()).build();
    }
}
