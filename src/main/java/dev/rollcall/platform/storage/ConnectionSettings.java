package dev.rollcall.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;

/** Completes the connection settings with what only one of the two databases understands. */
@Component
class ConnectionSettings implements BeanPostProcessor {
    private static final String H2_FILE = "jdbc:h2:file:";
    private static final Pattern ANCHORED = Pattern.compile("([/\\\\~]|\\./|[A-Za-z]:).*");

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof HikariDataSource pool && !pool.isRunning()) {
            String url = String.valueOf(pool.getJdbcUrl());
            if (url.startsWith("jdbc:postgresql:")) {
                // By default the driver waits for ever on a server that has gone silent.
                pool.getDataSourceProperties().putIfAbsent("socketTimeout", "120");
                pool.getDataSourceProperties().putIfAbsent("reWriteBatchedInserts", "true");
            } else if (url.startsWith(H2_FILE)) {
                pool.setUsername(Objects.requireNonNullElse(pool.getUsername(), "sa"));
                // H2 refuses a relative path unless it starts with "./".
                String path = url.substring(H2_FILE.length());
                pool.setJdbcUrl(ANCHORED.matcher(path).matches() ? url : H2_FILE + "./" + path);
            }
        }
        return bean;
    }
}
