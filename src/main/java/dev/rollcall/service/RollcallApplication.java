package dev.rollcall.service;

import dev.rollcall.service.move.MoveCommand;
import dev.rollcall.service.platform.access.AccessConfiguration;
import dev.rollcall.service.platform.startup.StartupReport;
import java.io.PrintStream;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
public class RollcallApplication {
    public static void main(String[] arguments) {
        try {
            service().run(arguments);
        } catch (RuntimeException failure) {
            if (List.of(arguments).contains("--debug")) {
                System.err.print(ExceptionUtils.getStackTrace(failure));
            }
            System.err.println("Rollcall did not start. " + StartupReport.of(failure));
            System.exit(1);
        }
    }

    /** The service, ready to be run. */
    public static SpringApplication service() {
        SpringApplication service = new SpringApplication(RollcallApplication.class);
        service.addInitializers(AccessConfiguration::checkSettings);
        service.addListeners(new StartupReport());
        return service;
    }

    /** Copies the archive from H2 to PostgreSQL in place of serving it, and gives the exit status. */
    public static int move(PrintStream out, String... settings) {
        return MoveCommand.run(out, settings);
    }
}
