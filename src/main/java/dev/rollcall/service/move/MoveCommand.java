package dev.rollcall.service.move;

import dev.rollcall.service.platform.startup.StartupException;
import dev.rollcall.service.platform.startup.StartupReport;
import dev.rollcall.service.platform.storage.DatabaseSettings;
import dev.rollcall.service.platform.storage.StorageConfiguration;
import java.io.PrintStream;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;

/**
 * {@code java -jar rollcall.jar move}: copies the archive in {@code rollcall.data-dir} to the PostgreSQL database that
 * {@code spring.datasource.*} names. It takes the service's settings, and starts neither routes nor workers.
 */
public final class MoveCommand {
    private MoveCommand() {}

    /** Reports to {@code out}, and returns the exit status. */
    public static int run(PrintStream out, String... arguments) {
        try (var context = new SpringApplicationBuilder(Target.class)
                        .web(WebApplicationType.NONE)
                        .logStartupInfo(false)
                        .initializers(MoveCommand::requirePostgres)
                        .run(arguments);
                SourceArchive source = SourceArchive.open(
                        context.getBean(DatabaseSettings.class).fileInDataDir(), out);
                Connection target = context.getBean(DataSource.class).getConnection()) {
            ArchiveCopy.copy(source, target)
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

    private static void requirePostgres(ConfigurableApplicationContext context) {
        if (!DatabaseSettings.of(context.getEnvironment()).isPostgres()) {
            throw new StartupException(
                    "There is no database to move to.",
                    "Name it: --spring.datasource.url=jdbc:postgresql://HOST/DATABASE");
        }
    }

    /** The service's data source and Flyway alone. It is no component, so that the service's scan passes it by. */
    @Import(StorageConfiguration.class)
    @ImportAutoConfiguration({DataSourceAutoConfiguration.class, FlywayAutoConfiguration.class})
    static final class Target {}
}
