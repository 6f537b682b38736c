package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rollcall.service.experiment.Experiments;
import dev.rollcall.service.platform.storage.Transactions;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.concurrent.CancellationException;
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
        Isolation isolation = new Isolation();
        isolation.enter(false, () -> true);
        isolation.enter(false, () -> true);
        assertThatThrownBy(() -> isolation.enter(true, () -> true)).isInstanceOf(CancellationException.class);
        isolation.leave();
        isolation.leave();

        isolation.enter(true, () -> true);
        assertThatThrownBy(() -> isolation.enter(false, () -> true)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> isolation.enter(true, () -> true)).isInstanceOf(CancellationException.class);
    }

    /** All in one transaction, so that no worker takes the task first. */
    private static String heldByADeadNode(TestApp app, int deaths, int loneDeaths, boolean ranAlone) {
        JdbcTemplate jdbc = app.context().getBean(JdbcTemplate.class);
        return app.context().getBean(Transactions.class).write(() -> {
            String id = submit(app);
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

    private static String submit(TestApp app) {
        try {
            return (String) MethodUtils.invokeMethod(
                    app.context().getBean(Experiments.class),
                    true,
                    "submit",
                    JsonMapper.shared().readTree(SPEC),
                    null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Experiments.submit has changed", e);
        }
    }
}
