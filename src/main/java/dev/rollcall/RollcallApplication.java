package dev.rollcall;

import dev.rollcall.move.MoveCommand;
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
        SpringApplication.run(RollcallApplication.class, arguments);
    }
}
