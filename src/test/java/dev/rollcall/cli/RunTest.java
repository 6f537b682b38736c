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
        work.path("rows").forEach(row -> ((ObjectNode) row).putNull("experimentId"));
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
        assertThat(Invocation.withInput(check, "run", "-", "--export", folder + "/b.json")
                        .refusal())
                .contains("this is a check");
    }

    @Test
    void aFileThatCouldBeEitherIsAnExperimentUnlessItsNameOrAnOptionSaysCheck() throws IOException {
        String either = "{algorithm: commit-adopt, n: 3}";
        Path named = Files.writeString(folder.resolve("check-mine.yaml"), either);

        assertThat(run(either, "text").out()).startsWith("trials");
        assertThat(Invocation.withInput(either, "run", "-", "--kind=check").out())
                .contains("116");
        assertThat(Invocation.of("run", named.toString()).out()).contains("116");
        assertThat(Invocation.of("run", named.toString(), "--kind=experiment").out())
                .startsWith("trials");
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
                .contains("line 1", "--charset windows-1252");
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
