package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import dev.rollcall.support.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code run} gives what the service gives. */
class RunTest {
    private static final String BATCH = """
            name: Two & more
            base: {trials: 300, seed: 4, corruption: {count: 2}}
            vary: {n: [3, 5, 9], adversary: [split, random]}
            skipInvalid: true
            """;

    @TempDir
    Path folder;

    private static Api api() {
        return TestApp.on(Database.H2).api();
    }

    private static JsonNode withoutIdsAndTimes(JsonNode work) {
        work.path("rows").findParents("experimentId").forEach(row -> ((ObjectNode) row).putNull("experimentId"));
        return ((ObjectNode) work).putNull("id").without(List.of("createdAt", "startedAt", "finishedAt"));
    }

    @Test
    void theReadmeShowsWhatItsFirstCommandPrints() throws IOException {
        String printed = Invocation.of("run", "examples/twenty-rounds.yaml").out();

        assertThat(Files.readString(Path.of("README.md"))).contains("```\n" + printed + "```");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{name: One, tags: [a], notes: b, n: 7, trials: 5000, seed: 1, adversary: random}",
                "{n: 5, precision: 0.4, seed: 2}",
                "{n: 5, precision: 0.01, trials: 2500, seed: 2}",
                "{n: 7, trials: 40, seed: 3, maxRounds: 10, participation: {type: explicit, rounds: [7, 5, 3, 6]}}",
                "{n: 7, trials: 40, seed: 3, algorithm: one-third-consensus}"
            })
    void anExperimentIsTheServicesOnAnyNumberOfThreads(String spec) {
        JsonNode served = withoutIdsAndTimes(api().run(spec));

        for (String threads : List.of("1", "5")) {
            assertThat(withoutIdsAndTimes(
                            Invocation.withInput(spec, "run", "-", "--format", "json", "--threads", threads)
                                    .expect(0)
                                    .json()))
                    .isEqualTo(served);
        }
    }

    @Test
    void aBatchIsTheServicesInEveryFormatButForItsIds() {
        JsonNode served = api().runBatch(BATCH);
        String path = "/batches/" + served.get("id").asString();
        String ids = String.join("|", served.findValuesAsString("experimentId"));

        assertThat(run(BATCH, "csv").out())
                .isEqualTo(api().get(path + "?format=csv").body().replaceAll(ids, ""));
        assertThat(run(BATCH, "text").out())
                .isEqualTo(api().get(path + "?format=text").body().replaceAll("  (experiment|" + ids + ")\n", "\n"));
        assertThat(run(BATCH, "latex").out())
                .contains("\\toprule", served.at("/rows/0/result/latency/p95").asString());
        assertThat(withoutIdsAndTimes(run(BATCH, "json").json())).isEqualTo(withoutIdsAndTimes(served));
    }

    @Test
    void manyRowsKeepTheirOrderWhenTheyOutgrowTheMemoryOfTheSpool() {
        JsonNode rows = run("{base: {n: 3, trials: 2}, vary: {seed: {from: 1, to: 1500}}}", "json")
                .json()
                .get("rows");

        assertThat(rows.valueStream()
                        .map(row -> row.at("/parameters/seed").asInt())
                        .toList())
                .hasSize(1500)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(rows.at("/1499/result"))
                .isEqualTo(run("{n: 3, trials: 2, seed: 1500}", "json").json().get("result"));
    }

    @Test
    void aCheckIsTheServicesAndItsVerdictIsTheExitStatus() {
        String check = "{name: Exact, algorithm: probabilistic-consensus, n: 3, leaders: vrf, impersonated: 1}";

        assertThat(withoutIdsAndTimes(run(check, "json").json()))
                .isEqualTo(
                        withoutIdsAndTimes(api().post("/checks?wait=170", check).json()));
        assertThat(run(check, "text").out()).contains("15", "holds");
        assertThat(Invocation.of("run", "examples/check-no-simulation.yaml")
                        .expect(1)
                        .out())
                .contains("breaks in round", "counterexample");
        assertThat(Invocation.withInput(check, "run", "-", "--format=csv").refusal())
                .contains("text or json");
    }

    @Test
    void aFileThatCouldBeEitherIsAnExperimentUnlessItsNameOrAnOptionSaysCheck() throws IOException {
        String either = "{algorithm: commit-adopt, n: 3}";
        Path named = Files.writeString(folder.resolve("check-mine.yaml"), either);

        assertThat(run(either, "text").out()).startsWith("trials");
        assertThat(run(either, "json").err()).contains("Taken as an experiment", "--kind check");
        assertThat(Invocation.of("run", named.toString()).err()).contains("Taken as a check", "--kind experiment");
        assertThat(Invocation.of("run", named.toString(), "--kind=check").err()).isEmpty();
        assertThat(Invocation.withInput(either, "run", "-", "--kind=check").out())
                .contains("116");
        assertThat(Invocation.of("run", named.toString()).out()).contains("116");
        assertThat(Invocation.of("run", named.toString(), "--kind=experiment").out())
                .startsWith("trials");
    }

    @Test
    void aBatchThatCouldBeEitherIsOneOfExperimentsUnlessAnOptionSaysChecks() {
        String either = "{base: {algorithm: commit-adopt}, vary: {n: [2, 3]}}";

        assertThat(run(either, "json").err()).contains("--kind check-batch");
        assertThat(run("{vary: {n: [3], adversary.type: [split]}}", "json").err())
                .isEmpty();
        assertThat(Invocation.withInput(either, "run", "-", "--kind=check-batch", "--format=json")
                        .json()
                        .at("/rows/1/result/outcomes")
                        .asInt())
                .isEqualTo(116);
    }

    @Test
    void everyNMarksACheckWhoseProofIsAFormat() {
        String check = "{algorithm: commit-adopt, everyN: true}";

        Invocation proof = run(check, "smt2");
        Invocation broken = Invocation.withInput(
                        "{algorithm: commit-adopt, everyN: true, weaken: no-simulation}", "run", "-", "--format=smt2")
                .expect(1);

        assertThat(proof.out()).startsWith(";").contains("(check-sat)");
        assertThat(proof.err()).isEmpty();
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).contains("There is no proof");
        assertThat(Invocation.withInput("{n: 3, values: 2}", "run", "-", "--format=smt2")
                        .refusal())
                .contains("everyN");
    }

    @Test
    void aSweepOfChecksIsTheServices() {
        String sweep =
                "{base: {algorithm: probabilistic-consensus, impersonated: 1}, vary: {n: [3, 4], leaders: [coin, vrf]}}";

        JsonNode served =
                api().post("/check-batches?wait=170", sweep).expect(202).json();
        served.get("rows").forEach(row -> ((ObjectNode) row).putNull("checkId"));

        assertThat(withoutIdsAndTimes(run(sweep, "json").json())).isEqualTo(withoutIdsAndTimes(served));
    }

    @Test
    void theDifferencesFromABaselineAreTheServices() {
        String batch = "{base: {n: 3, seed: 4, trials: 70000}, cases: [{adversary: split}, {adversary: silent},"
                + " {adversary: honest, trials: 100}]}";
        String paired = "{base: {n: 3, seed: 4, precision: 0.5}, vary: {leaders.probability: [0.5, 0.6]}}";

        for (List<String> each :
                List.of(List.of(batch, "adversary:split"), List.of(paired, "leaders.probability:0.5"))) {
            String path = "/batches/" + api().runBatch(each.get(0)).get("id").asString();
            JsonNode served = api().get(path + "?baseline=" + each.get(1)).json();
            served.findParents("baselineId").forEach(difference -> ((ObjectNode) difference).putNull("baselineId"));
            JsonNode own = Invocation.withInput(each.get(0), "run", "-", "--format=json", "--baseline", each.get(1))
                    .json();

            assertThat(own.at("/rows/1/difference/mean").asDouble()).isNegative();
            assertThat(withoutIdsAndTimes(own)).isEqualTo(withoutIdsAndTimes(served));
        }
        assertThat(Invocation.withInput(BATCH, "run", "-", "--baseline=adversary:split")
                        .out())
                .contains("difference", "baseline: adversary:split");
        assertThat(Invocation.withInput(BATCH, "run", "-", "--baseline=adversary:silent")
                        .refusal())
                .contains("--baseline: no row has");
        assertThat(Invocation.withInput("{n: 3, seed: 1}", "run", "-", "--baseline=n:3")
                        .refusal())
                .contains("rows of a batch");
    }

    @Test
    void rowsOnUnequalTermsAreWarnedOfInEveryFormat() {
        String batch = "{base: {n: 22, trials: 1}, vary: {algorithm: [probabilistic-consensus, one-third-consensus]}}";

        String warning = run(batch, "json").json().at("/warnings/0").asString();

        assertThat(warning).contains("corruption");
        assertThat(run(batch, "text").out()).contains(warning);
        assertThat(run(batch, "csv").err()).contains(warning);
        assertThat(run(batch, "latex").err()).contains(warning);
    }

    @Test
    void aDrawnSeedAndWarningsGoToStandardError() {
        Invocation first = run("{n: 7, participation: {type: explicit, rounds: [7, 5, 3, 6]}}", "csv");
        String seed = first.err().replaceFirst("(?s).*(seed: \\d+).*", "$1");

        assertThat(first.err()).contains("Warning: ", "counts");
        assertThat(run("{n: 7, participation: {type: explicit, rounds: [7, 5, 3, 6]}, " + seed + "}", "csv")
                        .out())
                .isEqualTo(first.out());
        assertThat(run("{n: 7, seed: 1}", "text").err()).isEmpty();
    }

    @Test
    void aViolationGivesStatusOneAndItsTable() {
        assertThat(Invocation.of("run", "examples/weaken-no-simulation.yaml")
                        .expect(1)
                        .out())
                .contains("violations");
    }

    @Test
    void aForbiddenScriptFailsAsInTheServiceAndLeavesNoBundle() {
        Path bundle = folder.resolve("bundle.json");
        String error = api().post("/experiments?wait=60", Workloads.FORBIDDEN)
                .json()
                .get("error")
                .asString();

        Invocation failed = Invocation.withInput(
                        Workloads.FORBIDDEN, "run", "-", "--format=json", "--threads=4", "--export", bundle.toString())
                .expect(2);

        assertThat(failed.json().get("error").asString()).isEqualTo(error).startsWith("trial 1: ");
        assertThat(failed.err()).contains(error, "was not written");
        assertThat(bundle).doesNotExist();
    }

    @Test
    void itReadsFilesAsTheServiceReadsBodies() {
        String spec = "name: Café\r\nN: '5'\r\nseed: 1\r\n";
        String expected = run(spec, "csv").out();

        assertThat(expected).contains("Café");
        assertThat(Invocation.withInput(spec.getBytes(UTF_16), "run", "-", "--format=csv")
                        .out())
                .isEqualTo(expected);
        assertThat(run("```yaml\n" + spec + "```\n", "csv").out()).isEqualTo(expected);
        assertThat(Invocation.withInput(spec.getBytes(ISO_8859_1), "run", "-").refusal())
                .contains("is not valid UTF-8", "--charset windows-1252");
        assertThat(Invocation.withInput(spec.getBytes(ISO_8859_1), "run", "-", "--format=csv", "--charset=latin1")
                        .out())
                .isEqualTo(expected);
    }

    @Test
    void aMissingOrFaultyFileGetsALineThatNamesTheCause() throws IOException {
        Path file = Files.writeString(folder.resolve("spec.yaml"), "n: 7\ntrails: 5\nseed: -1\n");

        assertThat(Invocation.of("run", file.toString()).refusal().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("rollcall: " + file + ": "))
                .anyMatch(line -> line.contains("did you mean 'trials'?"));
        assertThat(Invocation.of("run", "none.yaml").refusal()).contains("none.yaml: no such file");
        assertThat(Invocation.of("run", folder.toString()).refusal()).contains("is a folder");
        assertThat(Invocation.of("run", "-").refusal()).contains("standard input is empty");
        assertThat(Invocation.withInput(new byte[9 << 20], "run", "-").refusal())
                .contains("8 MiB");
        assertThat(Invocation.withInput("{n: 3, \"\\u001b[2J\": 1}", "run", "-").refusal())
                .doesNotContain("\u001b");
        assertThat(Invocation.of("run", "src/test/resources/bundles/format-1.json")
                        .refusal())
                .contains("did you mean 'verify");
    }

    @Test
    void aBundleThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
        String file = Files.writeString(folder.resolve("spec.json"), Workloads.MANY_TRIALS)
                .toString();

        assertThat(Invocation.of("run", file, "--export", file).refusal()).contains("would overwrite");
        assertThat(Invocation.of("run", file, "--export", folder.toString()).refusal())
                .contains("is a folder");
        assertThat(Invocation.of("run", file, "--export", folder + "/none/b.json")
                        .refusal())
                .contains("there is no folder");
    }

    private static Invocation run(String request, String format) {
        return Invocation.withInput(request, "run", "-", "--format", format).expect(0);
    }
}
