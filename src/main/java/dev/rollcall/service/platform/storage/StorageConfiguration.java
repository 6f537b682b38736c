package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Fits Spring Boot's own data source and Flyway to the archive. */
@Configuration(proxyBeanMethods = false)
public class StorageConfiguration {
    @Bean
    DatabaseSettings databaseSettings(Environment environment) {
        return DatabaseSettings.of(environment);
    }

    @Bean
    ArchiveDatabase archiveDatabase(DatabaseSettings settings) {
        return new ArchiveDatabase(settings);
    }

    /** It has no order, and so comes after the pool has been given its settings. */
    @Bean
    static BeanPostProcessor poolOnTheArchive(ObjectProvider<ArchiveDatabase> database) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessBeforeInitialization(Object bean, String name) {
                if (bean instanceof HikariDataSource pool) {
                    database.getObject().attach(pool);
                }
                return bean;
            }
        };
    }

    @Bean
    FlywayConfigurationCustomizer allMigrations(DatabaseSettings settings) {
        return flyway -> Migrations.complete(flyway, settings.isPostgres());
    }

    @Bean
    FlywayMigrationStrategy upgrade(ArchiveDatabase database) {
        return database::upgrade;
    }

    @Bean
    @DependsOnDatabaseInitialization
    TablesCheck tablesCheck(
            DataSource pool, DatabaseSettings settings, ObjectProvider<Flyway> flyway, Environment environment) {
        String hibernateSchema = environment.getProperty("spring.jpa.properties.hibernate.default_schema");
        return new TablesCheck(pool, settings, flyway.getIfAvailable(), hibernateSchema);
    }

    /** Part of readiness, under the name {@code writes}. */
    @Bean
    HealthIndicator writesHealthIndicator(ArchiveDatabase database) {
        return () -> (database.refusal().isEmpty() ? Health.up() : Health.down()).build();
    }
}
