package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.GenericApplicationContext;

/** Gives Spring the archive's database in place of one that it would open and migrate itself. */
@Configuration(proxyBeanMethods = false)
public class StorageConfiguration {
    /** Opens the database on a thread of its own, while Spring reads its configuration. */
    public static void openEarly(GenericApplicationContext context) {
        CompletableFuture<ArchiveDatabase> opening = CompletableFuture.supplyAsync(
                () -> new ArchiveDatabase(context.getEnvironment()), open -> new Thread(open, "archive").start());
        context.registerBean(ArchiveDatabase.class, opening::join);
        context.addApplicationListener(event -> {
            if (event instanceof ApplicationFailedEvent) {
                var unused = opening.thenAccept(ArchiveDatabase::close);
            }
        });
    }

    @Bean(destroyMethod = "")
    HikariDataSource dataSource(ArchiveDatabase database) {
        return database.pool();
    }

    /** Part of readiness, under the name {@code writes}. */
    @Bean
    HealthIndicator writesHealthIndicator(ArchiveDatabase database) {
        return () -> (database.refusal().isEmpty() ? Health.up() : Health.down()).build();
    }
}
