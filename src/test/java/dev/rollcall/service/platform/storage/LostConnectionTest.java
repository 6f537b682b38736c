package dev.rollcall.service.platform.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.sql.Connection;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.web.context.request.RequestContextHolder;

/** A request's connection closes in the middle of its transaction, as in an outage or when H2 meets a full disk. */
class LostConnectionTest {
    private static final String SPEC = "{\"n\": 5, \"trials\": 1, \"seed\": 1}";

    private final PrintStream console = System.out;

    private enum Moment {
        AFTER_BEGIN,
        BEFORE_COMMIT
    }

    @AfterEach
    void giveTheConsoleBack() {
        System.setOut(console);
    }

    @ParameterizedTest
    @EnumSource
    void readsAndWritesGetA503AndOneLineOfLog(Database database) {
        try (TestApp app = TestApp.start(database.fresh(), "--rollcall.workers=0")) {
            Cutter cutter = new Cutter(app.context().getBean(JdbcTemplate.class));
            app.context().getBean(ConfigurableTransactionManager.class).addListener(cutter);
            Api api = app.api();
            String experiment = api.submit(SPEC);
            ByteArrayOutputStream log = new ByteArrayOutputStream();
            System.setOut(new PrintStream(log, true, UTF_8));

            for (Moment moment : Moment.values()) {
                cutter.next.set(moment);
                api.get(experiment).expect(503);
                cutter.next.set(moment);
                api.post("/experiments", SPEC).expect(503);
            }

            assertThat(api.get("/experiments").expect(200).json().path("total").asInt())
                    .isEqualTo(1);
            assertThat(log.toString(UTF_8).lines())
                    .as("the log of the threads that serve requests")
                    .filteredOn(line -> line.contains("-exec-") && line.matches(".* (WARN|ERROR) .*"))
                    .hasSize(4)
                    .allMatch(line -> line.contains("The database did not answer"));
        }
    }

    /** Closes the connection behind the pool's back, once, when a request next comes to the chosen moment. */
    private static final class Cutter implements TransactionExecutionListener {
        private final AtomicReference<Moment> next = new AtomicReference<>();
        private final JdbcTemplate jdbc;

        Cutter(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
        }

        @Override
        public void afterBegin(TransactionExecution transaction, Throwable failure) {
            cutAt(Moment.AFTER_BEGIN);
        }

        @Override
        public void beforeCommit(TransactionExecution transaction) {
            cutAt(Moment.BEFORE_COMMIT);
        }

        private void cutAt(Moment moment) {
            if (RequestContextHolder.getRequestAttributes() != null && next.compareAndSet(moment, null)) {
                jdbc.execute((ConnectionCallback<Void>) pooled -> {
                    pooled.getMetaData()
                            .getConnection()
                            .unwrap(Connection.class)
                            .close();
                    return null;
                });
            }
        }
    }
}
