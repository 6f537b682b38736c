package dev.rollcall.service.move;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.service.platform.startup.StartupReport;
import dev.rollcall.service.platform.storage.DatabaseServer;
import dev.rollcall.service.platform.storage.DatabaseSettings;
import java.io.PrintStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.flywaydb.core.api.FlywayException;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;

/**
 * {@code java -jar rollcall.jar move}: copies the archive in {@code rollcall.data-dir} to the PostgreSQL database that
 * {@code spring.datasource.*} names. It takes the service's settings, and starts neither routes nor workers.
 */
public final class MoveCommand {
    /** The first argument that selects this command. */
    private MoveCommand() {}

    /** Reports to {@code out}, and returns the exit status. */
    public static int run(PrintStream out, String... arguments) {
        try (var settings = new SpringApplicationBuilder(Object.class)
                .web(WebApplicationType.NONE)
                .logStartupInfo(false)
                .run(arguments)) {
            move(DatabaseSettings.of(settings.getEnvironment()))
                    .forEach((table, rows) -> out.println(table + ": " + rows + " rows copied and verified"));
            out.println("Done. Start the service with the same spring.datasource settings. The H2 file is unchanged.");
            return 0;
        } catch (SQLException failure) {
            // A failed batch quotes its whole statement; the database's own message comes next.
            SQLException reason = failure.getNextException() == null ? failure : failure.getNextException();
            out.println("Nothing was moved. " + reason.getMessage());
            return 1;
        } catch (RuntimeException failure) {
            out.println("Nothing was moved. " + StartupReport.of(failure));
            return 1;
        }
    }

    private static Map<String, Long> move(DatabaseSettings settings) throws SQLException {
        if (!settings.isPostgres()) {
            throw new StartupException(
                    "There is no database to move to.",
                    "Name it: --spring.datasource.url=jdbc:postgresql://HOST/DATABASE");
        }
        try (SourceArchive source = SourceArchive.open(settings.fileInDataDir());
                Connection target = connect(new DatabaseServer(settings, new Properties()))) {
            return ArchiveCopy.copy(source.connection(), target);
        }
    }

    private static Connection connect(DatabaseServer server) {
        try {
            return server.connectAndUpgrade();
        } catch (SQLException | FlywayException failure) {
            throw server.explain(failure);
        }
    }
}
