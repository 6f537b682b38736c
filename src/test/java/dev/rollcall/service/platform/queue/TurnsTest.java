package dev.rollcall.service.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rollcall.support.Api;
import dev.rollcall.support.Archive;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;

/** Work that comes later is not kept waiting by a large sweep. Each test counts what has run, and times nothing. */
@Slow
class TurnsTest {
    /** No election is good, so each trial runs to maxRounds, and each row outlasts the test. */
    private static final String ENDLESS_ROWS = """
            {base: {n: 7, trials: 1000000, maxRounds: 2000, leaders: {probability: 0}},
             vary: {seed: {from: 1, to: 400}}}""";

    private final List<String> submitted = new ArrayList<>();
    private Api api;

    @AfterEach
    void deleteWhatIsLeft() {
        submitted.forEach(path -> api.delete(path).expect(204));
    }

    @OnBothDatabases
    void aSweepOfChecksLetsAnotherSweepAndSlowTrialsPass(Database database) {
        TestApp app = TestApp.on(database);
        api = app.api();
        String large = submit("/check-batches", checks(16, 400));

        String slow = submit("/experiments", Workloads.LONG_TRIALS);
        await().atMost(Workloads.PATIENCE)
                .until(() -> app.archive().count("long_task WHERE picked AND " + of(slow)) > 0);
        api.post(slow + "/cancel", "").expect(200);
        api.awaitCompleted(submit("/check-batches", checks(2, 51)));

        assertThat(Workloads.done(api, large)).isLessThan(200);
    }

    @OnBothDatabases
    void aSweepOfLongRowsLetsOtherWorkPassAndAllItsRowsTakeTurnsToo(Database database) {
        TestApp app = TestApp.on(database);
        api = app.api();
        String large = submit("/batches", ENDLESS_ROWS);
        String single = submit("/experiments", Workloads.MANY_TRIALS);

        api.awaitCompleted(submit("/batches", "{base: {n: 3, trials: 2}, vary: {seed: {from: 1, to: 51}}}"));
        await().atMost(Workloads.PATIENCE)
                .until(() -> app.archive().count("trial_chunk WHERE experiment_id = '" + id(single) + "'") > 8);

        assertThat(api.get(large + "?rows=false").json().at("/counts/running").asInt())
                .isBetween(3, 200);
    }

    @OnBothDatabases
    void cancellingTheRowWhoseTurnItIsPassesTheTurnOn(Database database) {
        TestApp app = TestApp.on(database);
        Archive archive = app.archive();
        api = app.api();
        String sweep = submit("/check-batches", checks(40, 5));
        String inLine = "long_task WHERE priority = " + Turns.IN_LINE + " AND " + of(sweep);
        String first = archive.jdbc()
                .sql("SELECT LEFT(task_instance, 16) FROM " + inLine)
                .query(String.class)
                .single();

        api.post("/checks/" + first + "/cancel", "").expect(200);

        assertThat(archive.count(inLine)).isOne();
        assertThat(archive.count("long_task WHERE " + of(sweep))).isEqualTo(4);
    }

    /** So many checks of one size, which differ in a share that is just under a half. */
    private static String checks(int n, int rows) {
        return "{base: {algorithm: %s, n: %d}, vary: {below: %s}}"
                .formatted(
                        n > 16 ? "probabilistic-consensus, values: 3" : "commit-adopt",
                        n,
                        IntStream.range(50, 50 + rows)
                                .mapToObj(k -> k + "/" + (2 * k + 1))
                                .toList());
    }

    private String submit(String route, String body) {
        String query = route.equals("/experiments") ? "" : "?rows=false";
        String path = route + "/"
                + api.post(route + query, body).expect(202).json().path("id").asString();
        submitted.add(path);
        return path;
    }

    private static String id(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String of(String path) {
        return "submission_id = '" + id(path) + "'";
    }
}
