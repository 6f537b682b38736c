package dev.rollcall;

import dev.rollcall.platform.startup.StartupReport;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class RollcallApplication {
    public static void main(String[] arguments) {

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
