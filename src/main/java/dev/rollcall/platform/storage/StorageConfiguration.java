package dev.rollcall.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Gives Spring the archive's database in place of one that it would open and migrate itself. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
    @Bean
    ArchiveDatabase archiveDatabase(Environment environment) {
        return new ArchiveDatabase(environment);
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
