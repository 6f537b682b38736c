package dev.rollcall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.input.Documents;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code trace} and {@code shrink}, and the way to them from {@code run}. */
class TrialCommandsTest {
    /** Only some of its trials break a property, and not the first. */
    private static final String SOMETIMES =
            "{algorithm: commit-adopt, n: 5, weaken: no-simulation, adversary: random, trials: 3000, seed: 1}";

    private static final String CHECK = "{algorithm: commit-adopt, n: 3, values: 2, weaken: no-simulation}";

    @Test
    void theyGiveWhatTheServiceGivesForTheFirstViolatingTrial() {
        Api api = TestApp.on(Database.H2).api();
        String id = api.run(SOMETIMES).get("id").asString();
        String trials = "/experiments/" + id + "/trials";
        int first =
                api.get(trials + "?violating=true").json().at("/items/0/trial").asInt();
        String trial = trials + "/" + first;
        assertThat(first).isGreaterThan(1);

        assertThat(of(SOMETIMES, "run").expect(1).err())
                .contains("Trial " + first + " is the first", "--trial " + first);
        assertThat(of(SOMETIMES, "trace", "--threads=5").expect(0).out())
                .contains("It runs with weaken: no-simulation.")
                .isEqualTo(api.get(trial + "/trace?format=text").body().replace(" of experiment " + id, ""));
        JsonNode json = of(SOMETIMES, "trace", "--format=json", "--from=2", "--processor=4")
                .json();
        assertThat(json)
                .isEqualTo(((ObjectNode)
                                api.get(trial + "/trace?from=2&processor=4").json())
                        .putNull("experimentId")
                        .put("stored", false));
        assertThat(json.get("settings")).hasToString("{\"weaken\":[\"no-simulation\"]}");

        String script = of(SOMETIMES, "shrink").expect(0).out();
        assertThat(script).contains("\nalgorithm: commit-adopt\n", "\n    - {round: ");
        assertThat(((ObjectNode) of(script, "run", "--format=json")
                                .expect(1)
                                .json()
                                .get("spec"))
                        .without("name"))
                .isEqualTo(((ObjectNode) api.post(trial + "/shrink", "").json()).without("name"));
    }

    @Test
    void theCommandThatARunNamesShowsItsViolationThoughTheSeedWasDrawn(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("batch.yaml"),
                "{base: {algorithm: commit-adopt, n: 5, adversary: random, trials: 3000}, vary: {weaken: [[], [no-simulation]]}}");

        List<String> said =
                Invocation.of("run", file.toString()).expect(1).err().lines().toList();
        String command = said.get(said.size() - 1);

        assertThat(command).contains("--seed ", "--row 2 --trial ");
        assertThat(Invocation.of(command.substring(command.indexOf("trace ")).split(" ", -1))
                        .expect(0)
                        .out())
                .contains("and it breaks commit-adopt-");
        assertThat(Invocation.of("trace", file.toString()).err()).contains("This is row 2 of 2", "seed was drawn");
    }

    @Test
    void aCommandIsQuotedForAShell() {
        assertThat(new ShellCommand("trace", Path.of("-"), "{name: it's}\n".getBytes(UTF_8))
                        .with("--plugins", "my jars")
                        .text())
                .matches("echo '\\{name: it'\\\\''s}' \\| java -jar \\S+ trace - --plugins 'my jars'");
    }

    @Test
    void withoutAViolationItIsTheFirstTrialOrTheOneAskedFor() {
        String spec = "{n: 3, trials: 9, seed: 1}";

        assertThat(of(spec, "trace").out()).startsWith("Trial 1: probabilistic-consensus, n = 3\nThe last");
        assertThat(of(spec, "trace", "--trial=9", "--to=1").out())
                .startsWith("Trial 9:")
                .contains("ask with --from 2")
                .doesNotContain("Round 2");
    }

    @Test
    void ofACheckItIsTheCounterexample() {
        String sweep = "{base: {algorithm: commit-adopt, n: 3, values: 2}, vary: {weaken: [[], [no-simulation]]}}";

        String trace = of(CHECK, "trace").expect(0).out();

        assertThat(trace).contains("it breaks commit-adopt-", "weaken: no-simulation");
        assertThat(of(sweep, "trace").out()).isEqualTo(trace);
        assertThat(of(sweep, "run").expect(1).err()).contains("trace - --row 2");
        of(of(CHECK, "shrink").expect(0).out(), "run").expect(1);
    }

    @Test
    void aScriptInYamlReadsBackAsItWas() {
        JsonNode spec = Documents.read("""
                {"name": "a: b # c", "tags": ["7", "true", "null", "1,2", ""], "n": 7, "precision": 1.0E-4,
                 "adversary": {"sends": [{"to": "1-3,5", "messages": ["<1,1,commit(0)>", "[x]"], "all": false}]}}
                """.getBytes(UTF_8), UTF_8);

        assertThat(Documents.read(Yaml.of(spec).getBytes(UTF_8), UTF_8)).isEqualTo(spec);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {n: 3, seed: 1}                         | trace --trial=101      | from 1 to 100
            {n: 3, seed: 1}                         | trace --processor=4    | --processor: must be from 1 to 3
            {n: 3, seed: 1}                         | trace --from=3 --to=2  | --to: must be at least 3
            {n: 3, seed: 1}                         | trace --row=2          | --row must be from 1 to 1
            {n: 3, seed: 1}                         | shrink                 | no trial breaks a property
            {n: 3, seed: 1}                         | shrink --trial=2       | trial 2 breaks no property
            {base: {seed: 1}, vary: {n: [3, 5]}}    | trace --trial=2        | needs --row
            {n: 3, values: 2}                       | trace                  | no counterexample
            {n: 3, values: 2}                       | trace --seed=1         | has no seed
            {n: 3, values: 2, weaken: no-simulation} | shrink --property=x   | and no other
            """)
    void whatCannotBeShownIsRefusedWithTheReason(String spec, String command, String reason) {
        assertThat(of(spec, command.split(" ", -1)).refusal()).contains(reason);
    }

    private static Invocation of(String input, String... command) {
        String[] arguments = Arrays.copyOf(command, command.length + 1);
        arguments[command.length] = "-";
        return Invocation.withInput(input, arguments);
    }
}
