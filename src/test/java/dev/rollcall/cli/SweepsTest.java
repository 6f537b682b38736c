package dev.rollcall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.lab.plugin.PluginJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the table of a sweep says of its terms, and what a file says of its kind. */
class SweepsTest {
    private static final String PLAIN = """
            package example;
            import dev.rollcall.core.catalog.*;
            import dev.rollcall.core.protocol.*;
            public record Plain() implements Protocol<Voter> {
                public String name() { return "plain"; }
                public String source() { return "a test"; }
                public String description() { return "The paper's algorithm, for which split has no attack of its own."; }
                public Voter start(int input) { return new ProbabilisticConsensus().start(input); }
                public Program<Voter> program() { return new ProbabilisticConsensus().program(); }
            }
            """;

    @TempDir
    Path folder;

    private static Invocation run(String request, String... options) {
        return Invocation.withInput(request, ArrayUtils.addAll(new String[] {"run", "-"}, options));
    }

    @Test
    void aGeneralAttackBesideATailoredOneIsUnequalInEveryFormat() throws IOException {
        PluginJars.write(folder.resolve("plain.jar"), PLAIN);
        String request =
                "{base: {n: 3, seed: 1, trials: 5, adversary: %s}, vary: {algorithm: [plain, nine-round-consensus]}}";
        try {
            for (String format : List.of("text", "latex", "csv", "json")) {
                assertThat(run(request.formatted("split"), "--plugins=" + folder, "--format=" + format)
                                .expect(0)
                                .out())
                        .contains(
                                "adversary.attack",
                                "a general attack on plain",
                                "a tailored attack on nine",
                                "adversary optimal");
            }
            assertThat(run(request.formatted("random"), "--plugins=" + folder)
                            .expect(0)
                            .out())
                    .doesNotContain("attack");
        } finally {
            PluginJars.unload();
        }
    }

    @Test
    void aFractionStaysOneInParametersTablesLabelsAndBundles() {
        String request = """
                {base: {n: 7, seed: 1, trials: 5, adversary: omission, corruption: {fraction: 2/7}},
                 vary: {adversary.probability: [2/6], leaders.probability: [1/3]}}""";
        Path bundle = folder.resolve("bundle.json");

        for (String format : List.of("text", "latex", "csv")) {
            assertThat(run(request, "--format=" + format).expect(0).out())
                    .containsPattern("1/3\\W+1/3")
                    .doesNotContain("0.33", "0.28");
        }
        JsonNode batch =
                run(request, "--format=json", "--export=" + bundle).expect(0).json();
        assertThat(batch.at("/rows/0/parameters").values())
                .map(JsonNode::asString)
                .containsOnly("1/3");
        assertThat(run(batch.path("request").toString(), "--format=json").json().path("rows"))
                .isEqualTo(batch.path("rows"));
        assertThat(Invocation.of("verify", bundle.toString()).expect(0).out())
                .startsWith("Row 1 (adversary.probability=1/3, leaders.probability=1/3) reproduces");
    }

    @Test
    void theKindOrElseTheNameSettlesWhatASweepIs() throws IOException {
        String keys = "base: {algorithm: commit-adopt, weaken: [stolen-keys]}, vary: {n: [3]}";
        Path file = Files.writeString(folder.resolve("check-keys.yaml"), "{" + keys + "}");

        assertThat(Invocation.of("run", file.toString()).expect(1).err()).contains("Taken as a batch of checks");
        assertThat(run("{kind: check-batch, " + keys + "}").expect(1).err()).doesNotContain("Taken as");
        assertThat(run("{kind: check, n: 2}").expect(0).out()).contains("holds");
        assertThat(run("{kind: check, n: 2}", "--kind=experiment", "--seed=1")
                        .expect(0)
                        .out())
                .contains("mean");
        assertThat(run("{kind: check, " + keys + "}").refusal()).contains("whose kind is check-batch");
        assertThat(run("{kind: sweep, n: 2}").refusal()).contains("kind", "check-batch");
    }
}
