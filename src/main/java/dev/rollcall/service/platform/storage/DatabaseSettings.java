package dev.rollcall.service.platform.storage;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.service.platform.storage.h2.ArchiveFile;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * Where the archive is.
 *
 * @param url a database's JDBC URL, or empty for the H2 file in {@code dataDir}
 */
public record DatabaseSettings(
        String dataDir,
        String url,
        @Nullable String username,
        @Nullable String password) {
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

    public static DatabaseSettings of(Environment environment) {
        Binder settings = Binder.get(environment);
        return new DatabaseSettings(
                settings.bind("rollcall.data-dir", String.class).get(),
                settings.bind("spring.datasource.url", String.class).orElseGet(() -> ""),
                settings.bind("spring.datasource.username", String.class).orElse(null),
                settings.bind("spring.datasource.password", String.class).orElse(null));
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
