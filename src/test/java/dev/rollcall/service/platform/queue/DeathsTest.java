package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Tasks are left in the queue as nodes that died would leave them. {@link RestartsIT} has real deaths. */
class DeathsTest {
    private static final String SPEC = "{\"n\": 5, \"trials\": 300, \"seed\": 1}";

    @OnBothDatabases
    void onlyDeathsWhileItRanAloneFailATask(Database database) {
        TestApp app = TestApp.on(database);
        String oftenBeside = heldByADeadNode(app, 9, 0, false);
        String onceAlone = heldByADeadNode(app, 2, 0, true);
        String waitedItsTurn = heldByADeadNode(app, 3, 1, false);
        String twiceAlone = heldByADeadNode(app, 3, 1, true);

        for (String innocent : new String[] {oftenBeside, onceAlone, waitedItsTurn}) {
            assertThat(app.api().awaitCompleted(innocent).at("/result/digest").asString())
                    .isEqualTo(Workloads.undisturbedDigest(SPEC));
        }
        JsonNode failed = app.api().get(twiceAlone + "?wait=60").json();
        assertThat(failed.path("status").asString()).isEqualTo("failed");
        assertThat(failed.path("error").asString()).contains("died 4 times", "-Xmx");
    }

    @Test
    void aTaskThatRunsAloneHasNoOtherBesideIt() {
        List<Object> events = new ArrayList<>();
        Isolation isolation = new Isolation(events::add);
        assertThat(isolation.enter(false, () -> true)).isTrue();
        assertThat(isolation.enter(true, () -> true)).isFalse();
        assertThat(isolation.enter(false, () -> true)).isTrue();
        isolation.leave(false);
        isolation.leave(false);

        assertThat(isolation.enter(true, () -> true)).isTrue();
        assertThat(isolation.enter(false, () -> false)).isFalse();
        assertThat(isolation.enter(true, () -> false)).isFalse();
        assertThat(events).last().isEqualTo(new Isolation.Reserved(true));
        isolation.leave(true);
        assertThat(events).last().isEqualTo(new Isolation.Reserved(false));
    }

    @OnBothDatabases
    void aNodeThatRunsASuspectPicksNoOtherTask(Database database) {
        TestApp app = TestApp.on(database);
        Api api = app.api();
        Archive archive = app.archive();
        String suspect = app.context().getBean(Transactions.class).write(() -> {
            String id = submit(app, Workloads.LONG_TRIALS.replace("50", "1"));
            JdbcTemplate jdbc = app.context().getBean(JdbcTemplate.class);
            jdbc.update(
                    "UPDATE short_task SET deaths = 2, last_failure = execution_time WHERE task_instance LIKE ?",
                    id + "%");
            jdbc.update("INSERT INTO long_task SELECT * FROM short_task WHERE task_instance LIKE ?", id + "%");
            jdbc.update("DELETE FROM short_task WHERE task_instance LIKE ?", id + "%");
            return id;
        });
        String other;
        try {
            await().atMost(Workloads.PATIENCE).until(() -> archive.count("long_task WHERE lone_version = version") > 0);
            other = submit(app, SPEC);
            assertThat(api.get("/experiments/" + other + "?wait=0.6")
                            .json()
                            .path("status")
                            .asString())
                    .isEqualTo("queued");
            // So any other node can take it.
            assertThat(archive.count("short_task WHERE NOT picked AND task_instance LIKE '" + other + "%'"))
                    .isOne();
        } finally {
            api.delete("/experiments/" + suspect).expect(204);
        }
        api.awaitCompleted("/experiments/" + other);
    }

    /** All in one transaction, so that no worker takes the task first. */
    private static String heldByADeadNode(TestApp app, int deaths, int loneDeaths, boolean ranAlone) {
        JdbcTemplate jdbc = app.context().getBean(JdbcTemplate.class);
        return app.context().getBean(Transactions.class).write(() -> {
            String id = submit(app, SPEC);
            jdbc.update(
                    "UPDATE short_task SET picked = TRUE, picked_by = 'dead', deaths = ?, lone_deaths = ?,"
                            + " last_heartbeat = execution_time - INTERVAL '1' HOUR, lone_version = version + ?"
                            + " WHERE task_instance LIKE ?",
                    deaths,
                    loneDeaths,
                    ranAlone ? 0 : -1,
                    id + "%");
            return "/experiments/" + id;
        });
    }

    private static String submit(TestApp app, String spec) {
        try {
            return (String) MethodUtils.invokeMethod(
                    app.context().getBean(Experiments.class),
                    true,
                    "submit",
                    JsonMapper.shared().readTree(spec),
                    null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Experiments.submit has changed", e);
        }
    }
}
