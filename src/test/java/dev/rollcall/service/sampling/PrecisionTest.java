package dev.rollcall.service.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.OnBothDatabases;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Experiments that run until their interval is narrow enough. */
class PrecisionTest {
    private static final String PLAIN = "{\"n\": 7, \"seed\": 8, \"trials\": %d}";

    @OnBothDatabases
    void itStopsAtTheFirstLookThatIsPreciseEnoughAndKeepsNoLaterTrial(Database database) {
        Api api = TestApp.on(database).api();
        JsonNode run = api.run("{n: 7, seed: 8, precision: 0.2}");
        String trials = "/experiments/" + run.path("id").asString() + "/trials";

        // The standard deviation is about 14, so a half-width of 0.2 takes some 19,000 trials.
        assertThat(run.at("/result/trials").asInt()).isEqualTo(32_000);
        assertThat(halfWidth(api.run(PLAIN.formatted(16_000)))).isGreaterThan(0.2);
        assertThat(halfWidth(run)).isLessThanOrEqualTo(0.2);
        assertThat(run.at("/result/precisionReached").asBoolean()).isTrue();
        assertThat(run.at("/result/digest").asString()).isEqualTo(Workloads.undisturbedDigest(PLAIN.formatted(32_000)));
        assertThat(run.path("progress").toString()).isEqualTo("{\"done\":32000,\"total\":32000}");
        assertThat(run.at("/spec/trials").asInt()).isEqualTo(10_000_000);
        assertThat(api.get(trials).json().path("total").asInt()).isEqualTo(32_000);
        api.get(trials + "/32000").expect(200);
        api.get(trials + "/32001").expect(404);
    }

    @Test
    void theCapOrAnUndecidedTrialEndsItShort() {
        Api api = TestApp.on(Database.H2).api();
        JsonNode capped = api.run("{n: 7, precision: 0.01, trials: 2500}").path("result");
        JsonNode belowTheFirstLook =
                api.run("{n: 7, precision: 100, trials: 300}").path("result");
        JsonNode undecided = api.run("{n: 7, precision: 0.01, maxRounds: 10}").path("result");

        assertThat(ending(capped)).isEqualTo("2500 false");
        assertThat(ending(belowTheFirstLook)).isEqualTo("300 true");
        assertThat(ending(undecided)).isEqualTo("1000 false");
    }

    @Test
    void rowsThatShareATaskEachStopAtTheirOwnLook() {
        Api api = TestApp.on(Database.H2).api();
        JsonNode batch = api.runBatch("{base: {n: 3}, vary: {seed: {from: 1, to: 26}, precision: [5, 0.75]}}");

        for (JsonNode row : batch.path("rows")) {
            boolean loose = row.at("/parameters/precision").asDouble() == 5;
            assertThat(ending(row.path("result"))).isEqualTo(loose ? "1000 true" : "2000 true");
        }
        assertThat(batch.path("progress").toString()).isEqualTo("{\"done\":78000,\"total\":78000}");
    }

    private static String ending(JsonNode result) {
        return result.path("trials") + " " + result.path("precisionReached");
    }

    private static double halfWidth(JsonNode experiment) {
        JsonNode interval = experiment.at("/result/latency/ci95");
        return (interval.get(1).asDouble() - interval.get(0).asDouble()) / 2;
    }
}
