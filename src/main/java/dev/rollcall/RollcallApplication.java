package dev.rollcall;

import dev.rollcall.platform.access.AccessConfiguration;
import dev.rollcall.platform.startup.QuietCompiler;
import dev.rollcall.platform.startup.StartupReport;
import dev.rollcall.platform.storage.StorageConfiguration;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.support.GenericApplicationContext;

/** Starts the service. Scanning reads every class that it passes, so it keeps to those that may be beans or entities. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@ComponentScan(resourcePattern = "{feature:(?!core$|cli$).+}/**/*.class")
@EntityScan({"dev.rollcall.experiment", "dev.rollcall.batch", "dev.rollcall.check", "dev.rollcall.platform.queue"})
public class RollcallApplication {
    public static void main(String[] arguments) {
        try (QuietCompiler unused = new QuietCompiler()) {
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
        service.addInitializers((GenericApplicationContext context) -> {
            AccessConfiguration.checkSettings(context);
            StorageConfiguration.openEarly(context);
        });
        return service;
    }
}
