package dev.rollcall.service.platform.storage;

import com.zaxxer.hikari.HikariDataSource;
import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.service.platform.storage.h2.ArchiveFile;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.core.env.Environment;

/**
 * Where the archive is. Spring Boot makes its data source from this.
 *
 * @param url a database's JDBC URL, or empty for the H2 file in {@code dataDir}
 */
public record DatabaseSettings(
        String dataDir,
        String url,
        @Nullable String username,
        @Nullable String password) implements JdbcConnectionDetails {
    private static final String POOL = "spring.datasource.hikari.";
    private static final String POSTGRESQL = "jdbc:postgresql:";

    /** A plain file of this process alone. Other kinds, such as {@code mem:} and {@code tcp:}, are left to H2. */
    private static final Pattern H2_FILE =
            Pattern.compile("jdbc:h2:(?!.*(?i:;CIPHER=|;AUTO_SERVER=TRUE))(?:file:|(?![a-zA-Z]{2,}:))(.+)");

    public DatabaseSettings {
        if (!url.isEmpty() && !url.startsWith(POSTGRESQL) && !url.startsWith("jdbc:h2:")) {
            throw new StartupException(
                    "spring.datasource.url must start with jdbc:postgresql: or jdbc:h2:.",
                    "Write it as jdbc:postgresql://HOST:PORT/DATABASE, and give the user and the password in"
                            + " spring.datasource.username and spring.datasource.password.");
        }
    }

    /** As in any Spring Boot service, the pool's own settings go before those of the data source. */
    public static DatabaseSettings of(Environment environment) {
        Binder binder = Binder.get(environment);
        DatabaseSettings settings = new DatabaseSettings(
                binder.bind("rollcall.data-dir", String.class).get(),
                Objects.requireNonNullElse(first(binder, POOL + "jdbc-url", "spring.datasource.url"), ""),
                first(binder, POOL + "username", "spring.datasource.username"),
                first(binder, POOL + "password", "spring.datasource.password"));
        settings.refuseWhatCannotWork(binder);
        return settings;
    }

    @Override
    public String getJdbcUrl() {
        return url.isEmpty() ? "jdbc:h2:file:" + fileInDataDir().base() : url;
    }

    @Override
    public @Nullable String getUsername() {
        return username;
    }

    @Override
    public @Nullable String getPassword() {
        return password;
    }

    public boolean isPostgres() {
        return url.startsWith(POSTGRESQL);
    }

    /** The H2 file in {@code dataDir}. The user and the password are its own only if no other database is named. */
    public ArchiveFile fileInDataDir() {
        if (dataDir.isBlank() || dataDir.contains(";")) {
            throw new StartupException(
                    dataDir.isBlank()
                            ? "rollcall.data-dir is empty."
                            : "rollcall.data-dir holds a ';', which H2 would read as the start of its options.",
                    "Name another folder with --rollcall.data-dir.");
        }
        String location = dataDir + "/rollcall";
        return url.isEmpty() ? fileAt(location) : ArchiveFile.of(location, "sa", "");
    }

    /** The H2 file that the service is to use, if it uses one. */
    Optional<ArchiveFile> file() {
        if (url.isEmpty()) {
            return Optional.of(fileInDataDir());
        }
        Matcher file = H2_FILE.matcher(url);
        return file.matches() ? Optional.of(fileAt(file.group(1))) : Optional.empty();
    }

    private void refuseWhatCannotWork(Binder binder) {
        String byUrl = "Name the database in spring.datasource.url, and leave this setting out.";
        refuse(binder, "spring.datasource.jndi-name", "", byUrl);
        refuse(binder, POOL + "data-source-class-name", "", byUrl);
        refuse(binder, POOL + "data-source-j-n-d-i", "", byUrl);
        refuse(binder, POOL + "driver-class-name", getDriverClassName(), byUrl);
        refuse(binder, "spring.datasource.driver-class-name", getDriverClassName(), byUrl);
        refuse(binder, "spring.datasource.type", HikariDataSource.class.getName(), "The service needs Hikari's pool.");
        refuse(binder, POOL + "read-only", "false", "The service must be able to write to its archive.");
        refuse(binder, "spring.jdbc.template.max-rows", "-1", "Results would be computed from a part of their rows.");
        if (file().isPresent()) {
            String alone = "Flyway reaches an H2 file through the service alone. Leave this setting out.";
            refuse(binder, "spring.flyway.url", "", alone);
            refuse(binder, "spring.flyway.user", "", alone);
        }
    }

    private static void refuse(Binder binder, String setting, String allowed, String remedy) {
        String value = first(binder, setting);
        if (value != null && !value.equalsIgnoreCase(allowed)) {
            throw new StartupException("The setting " + setting + " is refused.", remedy);
        }
    }

    private static @Nullable String first(Binder binder, String... settings) {
        return Stream.of(settings)
                .map(setting -> binder.bind(setting, String.class).orElseGet(() -> ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(null);
    }

    private ArchiveFile fileAt(String location) {
        return ArchiveFile.of(
                location, Objects.requireNonNullElse(username, "sa"), Objects.requireNonNullElse(password, ""));
    }

    /** Leaves out the password, which the URL may hold too. */
    @Override
    public String toString() {
        return url.replaceFirst("//.*@", "//").replaceFirst("[?;].*", "");
    }
}
