package dev.rollcall.service.platform.startup;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;

/** Spares the start those of Spring Boot's auto-configurations that the service has no use for. */
public final class UnusedFeatures implements AutoConfigurationImportFilter {
    private static final Pattern UNUSED = Pattern.compile("org\\.springframework\\.boot\\.("
            + String.join(
                    "|",
                    // Nothing is proxied: transactions are run by hand, and there are no repositories.
                    "autoconfigure\\.aop",
                    "transaction",
                    "persistence",
                    "data",
                    // The storage package makes the pool and the tables.
                    "jdbc\\.autoconfigure\\.(DataSource|DataSourceInitialization|JndiDataSource|XADataSource)Auto\\w+",
                    // The only endpoints are health and Prometheus.
                    "actuate\\.autoconfigure\\.(audit|beans|condition|context|env|logging|management|sbom|scheduling|startup)",
                    ".*\\.(exchanges|mappings|jmx|admin)",
                    ".*\\.(TaskScheduling|ScheduledTasksObservation|MetricsAspects|Multipart|MessageSource)Auto\\w+")
            + ")(\\..+)?");

    @Override
    public boolean[] match(@Nullable String[] candidates, AutoConfigurationMetadata metadata) {
        boolean[] wanted = new boolean[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            wanted[i] = candidates[i] == null || !UNUSED.matcher(candidates[i]).matches();
        }
        return wanted;
    }
}
