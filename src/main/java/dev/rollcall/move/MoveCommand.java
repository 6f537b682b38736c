package dev.rollcall.move;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * {@code java -jar rollcall.jar move}: copies the archive in {@code rollcall.data-dir} to the PostgreSQL database that
 * {@code spring.datasource.*} names. It takes the service's settings, and starts neither routes nor workers.
 */
public final class MoveCommand {
    /** The first argument that selects this command. */
    public static final String NAME = "move";

    private MoveCommand() {}

    /** Reports to {@code out}, and returns the exit status. */
    public static int run(PrintStream out, String... arguments) {
        try (var settings = new SpringApplicationBuilder(Object.class)
                .web(WebApplicationType.NONE)
                .logStartupInfo(false)
                .run(arguments)) {
            move(settings.getEnvironment())
                    .forEach((table, rows) -> out.println(table + ": " + rows + " rows copied and verified"));
            out.println("Done. Start the service with the same spring.datasource settings. The H2 file is unchanged.");
            return 0;
        } catch (SQLException | FlywayException failure) {
            out.println("Nothing was moved. " + reason(failure));
            return 1;
        }
    }

    private static Map<String, Long> move(Environment settings) throws SQLException {
        String url = settings.getProperty("spring.datasource.url", "");
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new SQLException("Name the new database: --spring.datasource.url=jdbc:postgresql://HOST/DATABASE");
        }
        DriverManagerDataSource postgres = new DriverManagerDataSource(url);
        postgres.setUsername(settings.getProperty("spring.datasource.username"));
        postgres.setPassword(settings.getProperty("spring.datasource.password"));
        try (Connection source = open(Path.of(settings.getRequiredProperty("rollcall.data-dir")));
                Connection target = postgres.getConnection()) {
            Flyway.configure().dataSource(postgres).load().migrate();
            return ArchiveCopy.copy(source, target);
        }
    }

    private static Connection open(Path folder) throws SQLException {
        Path archive = folder.toAbsolutePath().normalize().resolve("rollcall");
        if (!Files.isRegularFile(Path.of(archive + ".mv.db"))) {
            throw new SQLException("There is no " + archive + ".mv.db. Name its folder with --rollcall.data-dir.");
        }
        // Without lazy execution, H2 would hold each table in memory.
        return DriverManager.getConnection(
                "jdbc:h2:file:" + archive + ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r;LAZY_QUERY_EXECUTION=TRUE", "sa", "");
    }

    private static String reason(Exception failure) {
        if (failure instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return "The H2 archive is in use. Stop the service first.";
        }
        // A failed batch quotes its whole statement; the database's own message comes next.
        return failure instanceof SQLException sql && sql.getNextException() != null
                ? ExceptionUtils.getMessage(sql.getNextException())
                : String.valueOf(failure.getMessage());
    }
}
