package dev.rollcall.service.platform.startup;

import java.net.BindException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.convert.ConversionFailedException;

/** Puts any failure to start into words. Spring Boot finds it in spring.factories, and then logs no report itself. */
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class StartupReport implements SpringBootExceptionReporter, ApplicationListener<ApplicationFailedEvent> {
    /** Logs the failure, unless the log only goes to the console, which is about to get the same words. */
    @Override
    public void onApplicationEvent(ApplicationFailedEvent event) {
        ConfigurableApplicationContext context = event.getApplicationContext();
        if (context != null
                && Stream.of("logging.file.name", "logging.file.path", "logging.config")
                        .anyMatch(context.getEnvironment()::containsProperty)) {
            LoggerFactory.getLogger(StartupReport.class).error("Rollcall did not start. {}", of(event.getException()));
        }
    }

    /** The caller of {@code SpringApplication.run} gets the failure next, and reports it. */
    @Override
    public boolean reportException(Throwable failure) {
        return true;
    }

    /** The cause, and on a new line the remedy. */
    public static String of(Throwable failure) {
        List<Throwable> chain = ExceptionUtils.getThrowableList(failure);
        String root = words(chain.get(chain.size() - 1));
        for (int i = chain.size() - 1; i >= 0; i--) {
            if (chain.get(i) instanceof StartupException explained) {
                return words(explained);
            }
        }
        for (Throwable cause : chain) {
            StartupException explained = explain(cause, root);
            if (explained != null) {
                return words(explained);
            }
        }
        return words(new StartupException(
                root, "Check the settings that you changed. Add --debug to see where the start failed."));
    }

    private static @Nullable StartupException explain(Throwable cause, String root) {
        if (cause instanceof PortInUseException port) {
            return new StartupException(
                    "Port " + port.getPort() + " is in use.",
                    "Stop the program that listens there, or choose another port with --server.port.");
        }
        if (cause instanceof BindException) {
            return new StartupException(
                    "The service cannot listen at its address and port: " + root,
                    "Set server.address to an address of this machine, and server.port to a port that you may use.");
        }
        if (cause instanceof InvalidConfigurationPropertyValueException setting) {
            return new StartupException(
                    "The setting " + setting.getName() + "=" + setting.getValue() + " is refused.",
                    String.valueOf(setting.getReason()));
        }
        if (cause instanceof org.springframework.boot.context.properties.bind.BindException setting) {
            return new StartupException(
                    setting.getCause() instanceof ConversionFailedException value
                            ? "The setting " + setting.getName() + " cannot be '" + value.getValue()
                                    + "': it is of type "
                                    + value.getTargetType().getType().getSimpleName() + "."
                            : "A setting under " + setting.getName() + " is wrong: " + root,
                    "Correct it on the command line, in the environment or in the settings file.");
        }
        return null;
    }

    private static String words(Throwable failure) {
        String message = failure.getMessage();
        return message == null ? failure.getClass().getName() : message.strip();
    }
}
