package dev.rollcall.service.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Answer;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.Tables;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** An experiment, from its submission to its result. */
class ExperimentTest {
    @OnBothDatabases
    void latencyFollowsTheGeometricLawWithMeanTwenty(Database database) {
        String spec = "{\"n\": 7, \"trials\": 20000, \"seed\": 11}";
        JsonNode result = TestApp.on(database).api().run(spec).path("result");

        long[] observed = new long[10];
        for (JsonNode bar : result.at("/latency/histogram")) {
            assertThat(bar.path("round").asInt() % 10).isZero();
            observed[Math.min(9, bar.path("round").asInt() / 10 - 1)] +=
                    bar.path("trials").asLong();
        }
        double[] expected = IntStream.rangeClosed(1, 10)
                .mapToDouble(k -> Math.pow(2, -Math.min(k, 9)))
                .toArray();
        assertThat(ChiSquareTest.withDefaults().test(expected, observed).getPValue())
                .isGreaterThan(0.001);
        assertThat(result.at("/latency/mean").asDouble()).isBetween(19.6, 20.4);
        assertThat(result.at("/theory/verdict").asString()).isEqualTo("matches");
        assertThat(result.path("digest").asString()).isEqualTo(Workloads.undisturbedDigest(spec));
    }

    @OnBothDatabases
    void aSubmissionGetsItsLocationAndItsSpecGivesTheSameDigestAgain(Database database) {
        Api api = TestApp.on(database).api();
        Answer accepted = api.post("/experiments", "{\"n\": 9, \"adversary\": \"random\"}")
                .expect(202);
        JsonNode first = api.awaitCompleted(accepted.header("Location"));
        JsonNode second = api.run(first.path("spec").toString());

        assertThat(first.path("id")).isEqualTo(accepted.json().path("id")).isNotEqualTo(second.path("id"));
        assertThat(first.path("progress").toString()).isEqualTo("{\"done\":100,\"total\":100}");
        assertThat(second.path("result")).isEqualTo(first.path("result"));
    }

    @OnBothDatabases
    void withUndecidedTrialsNoMeanIsClaimed(Database database) {
        JsonNode result = TestApp.on(database)
                .api()
                .run("{\"n\": 7, \"trials\": 2000, \"maxRounds\": 10, \"seed\": 1}")
                .path("result");

        assertThat(result.path("undecided").asInt()).isBetween(900, 1100);
        assertThat(result.at("/latency/mean").isNull()).isTrue();
        assertThat(result.at("/latency/meanAtLeast").asDouble()).isGreaterThanOrEqualTo(10);
    }

    @OnBothDatabases
    void aTrialThatThrowsFailsItsOwnExperimentOnly(Database database) {
        Api api = TestApp.on(database).api();
        String other = api.submit("{\"n\": 7, \"trials\": 20000}");
        JsonNode failed = api.post("/experiments?wait=100", Workloads.FORBIDDEN)
                .expect(202)
                .json();

        assertThat(failed.path("status").asString()).isEqualTo("failed");
        assertThat(failed.path("error").asString()).matches("trial \\d+: round 1: .*impersonated.*");
        assertThat(failed.path("result").isNull()).isTrue();
        api.awaitCompleted(other);
        assertThat(api.get("/actuator/prometheus").body())
                .containsPattern("rollcall_failures_total [1-9]")
                .containsPattern("rollcall_trials_total [1-9]")
                .contains("rollcall_queue_depth{lane=\"short\"}");
    }

    @OnBothDatabases
    void retriesWithOneKeyMakeOneExperiment(Database database) {
        Api api = TestApp.on(database).api();
        String key = UUID.randomUUID().toString();
        String spec = "{\"n\": 5, \"tags\": [\"" + key + "\"]}";
        ExecutorService clients = Executors.newFixedThreadPool(6);
        List<CompletableFuture<Answer>> retries = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.post("/experiments", spec, "Idempotency-Key", key), clients))
                .toList();
        List<String> locations = retries.stream()
                .map(retry -> retry.join().expect(202).header("Location"))
                .distinct()
                .toList();
        clients.shutdown();

        assertThat(locations).hasSize(1);
        assertThat(Tables.allPages(api, "/experiments?tag=" + key)).hasSize(1);
        api.post("/experiments", "{\"n\": 6}", "Idempotency-Key", key).expect(422);
        api.delete(locations.get(0)).expect(204);
        api.post("/experiments", "{\"n\": 6}", "Idempotency-Key", key).expect(202);
    }

    @OnBothDatabases
    void whatDoesNotExistIsNotFound(Database database) {
        Api api = TestApp.on(database).api();
        for (String path : List.of("/experiments/0000000000000000", "/experiments/nothing", "/batches/nothing")) {
            api.get(path).expect(404);
            api.get(path + "?wait=100").expect(404);
            api.post(path + "/cancel", "").expect(404);
            api.delete(path).expect(404);
        }
    }

    @Test
    void aWaitThatIsNoDurationIsRefusedBeforeAnythingIsStored() {
        Api api = TestApp.on(Database.H2).api();
        for (String wait : List.of("-1", "soon", "NaN", "3601")) {
            Answer refusal = api.post("/experiments?wait=" + wait, "{\"n\": 3, \"tags\": [\"never\"]}")
                    .expect(400);
            assertThat(refusal.json().at("/errors/0/field").asString()).isEqualTo("wait");
        }
        assertThat(Tables.allPages(api, "/experiments?tag=never")).isEmpty();
    }
}
