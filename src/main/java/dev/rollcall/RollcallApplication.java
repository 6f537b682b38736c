package dev.rollcall;

import dev.rollcall.move.MoveCommand;
import dev.rollcall.platform.startup.StartupReport;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the service, or moves an archive. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class RollcallApplication {
    public static void main(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals(MoveCommand.NAME)) {
            System.exit(MoveCommand.run(System.out, arguments));
        }
        try {
            SpringApplication.run(RollcallApplication.class, arguments);
        } catch (RuntimeException failure) {
            if (List.of(arguments).contains("--debug")) {
                System.err.print(ExceptionUtils.getStackTrace(failure));
            }
            System.err.println("Rollcall did not start. " + StartupReport.of(failure));
            System.exit(1);
        }
    }
}
