package dev.rollcall.support;

import dev.rollcall.service.RollcallApplication;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The service, running in the tests' JVM on a free port. */
public record TestApp(Archive archive, ConfigurableApplicationContext context) implements AutoCloseable {
    private static final Map<Database, TestApp> SHARED = new EnumMap<>(Database.class);

    /** The app that all tests share on this database. Its archive is not empty. Do not close it or leave work running. */
    public static synchronized TestApp on(Database database) {
        return SHARED.computeIfAbsent(database, unused -> {
            TestApp app = start(database.fresh(), "--rollcall.workers=2");
            Cleanup.atExit(app);
            return app;
        });
    }

    /** An app of the caller's own, with further settings such as {@code --rollcall.workers=0}. */
    public static TestApp start(Archive archive, String... settings) {
        List<String> arguments = new ArrayList<>(archive.arguments());
        arguments.addAll(List.of("--server.port=0", "--logging.level.root=warn"));
        arguments.addAll(List.of(settings));
        SpringApplication service = RollcallApplication.service();
        service.setRegisterShutdownHook(false);
        return new TestApp(archive, service.run(arguments.toArray(String[]::new)));
    }

    public String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    public Api api() {
        return new Api(url());
    }

    @Override
    public void close() {
        context.close();
    }
}
