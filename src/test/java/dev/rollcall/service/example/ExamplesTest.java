package dev.rollcall.service.example;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rollcall.lab.job.JobKind;
import dev.rollcall.lab.run.Kind;
import dev.rollcall.lab.spec.Specs;
import dev.rollcall.lab.sweep.Plan;
import dev.rollcall.lab.sweep.Sweep;
import dev.rollcall.support.Api;
import dev.rollcall.support.Database;
import dev.rollcall.support.Slow;
import dev.rollcall.support.TestApp;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Runs every example, and checks that it shows what its name says. */
@Slow
class ExamplesTest {
    private final Api api = TestApp.on(Database.H2).api();

    /** The long sweeps run here only in part: these fields replace theirs. */
    private static final Map<String, String> PARTS = Map.of(
            "check-worst-cases",
            "{vary: {algorithm: [one-third-consensus], n: [4]}}",
            "check-worst-cases-fixed",
            "{vary: {n: [4]}}",
            "check-resiliences",
            "{vary: {algorithm: [one-third-consensus], below: [1/3, 2/5]}}",
            "split-against-optimal",
            "{base: {trials: 4000}, cases: [{n: 5, corruption.count: 1}]}",
            "twenty-eighteen-fourteen",
            "{base: {trials: 1000}}",
            "split-under-churn",
            "{base: {trials: 1000}, vary: {n: [4]}}");

    private final Map<String, Consumer<JsonNode>> claims = Map.ofEntries(
            entry(
                    "twenty-rounds",
                    work -> assertThat(results(work, "/theory/verdict"))
                            .containsExactly(
                                    "matches", "below", "below", "matches", "below", "below", "matches", "below",
                                    "below")),
            entry("twenty-eighteen-fourteen", work -> {
                assertMatches(work, 20, 18, 14);
                assertThat(work.path("unequal")).isEmpty();
            }),
            entry("three-protocols", work -> {
                List<String> verdicts = results(work, "/theory/verdict");
                assertThat(verdicts.subList(0, 8)).containsOnly("matches");
                assertThat(verdicts.get(9)).isEqualTo("matches");
                assertThat(results(work, "/undecided").subList(8, 12)).containsExactly("0", "0", "1000", "1000");
                assertThat(results(work, "/violations").subList(0, 22)).containsOnly("0");
                assertThat(results(work, "/violations").subList(22, 24)).doesNotContain("0");
            }),
            entry(
                    "optimal-adversary",
                    work -> assertThat(work.at("/result/latency/mean").asDouble())
                            .isCloseTo(22 / 3.0, within(0.2))),
            entry("protocol-table", work -> {
                assertThat(results(work, "/latency/min")).containsExactly("10", "10", "9", "9", "2", "4");
                assertThat(results(work, "/theory/verdict"))
                        .containsExactly("below", "matches", "below", "matches", "below", "matches");
                assertThat(results(work, "/cost/signatures"))
                        .startsWith("1500.0")
                        .endsWith("0.0", "0.0");
                assertThat(work.path("warnings")).isEmpty();
            }),
            entry("split-against-optimal", work -> {
                List<Double> means = means(work);
                assertThat(means.get(0)).isCloseTo(means.get(1), within(0.3)).isCloseTo(8, within(0.3));
                assertThat(means.get(2)).isCloseTo(means.get(3), within(0.3)).isCloseTo(5, within(0.3));
            }),
            entry(
                    "split-under-churn",
                    work -> assertThat(means(work))
                            .zipSatisfy(
                                    List.of(20, 18, 10),
                                    (mean, worst) -> assertThat(mean).isLessThan(worst - 3.0))),
            entry("check-vrf-tickets", work -> {
                assertThat(results(work, "/worstCase/exact")).containsExactly("15", "50/3", "35/2", "");
                assertThat(results(work, "/bound/exact")).containsExactly("", "", "", "20");
            }),
            entry("check-worst-cases", work -> {
                assertThat(results(work, "/worstCase/exact")).containsExactly("10", "", "22/3", "");
                assertThat(results(work, "/bound/exact")).containsExactly("", "10", "", "8");
            }),
            entry(
                    "check-worst-cases-fixed",
                    work -> assertThat(results(work, "/worstCase/exact"))
                            .containsExactly(
                                    "20", "20", "10", "40/3", "18", "18", "9", "12", "14", "14", "7", "28/3", "50/9",
                                    "10", "4", "22/3")),
            entry(
                    "check-resiliences",
                    work -> assertThat(results(work, "/holds")).containsExactly("true", "false")),
            entry("worst-case", work -> assertMatches(work, 20)),
            entry("good-elections", work -> assertMatches(work, 100, 40, 20, 40 / 3.0, 10)),
            entry("vrf-tickets", work -> assertMatches(work, 210 / 20.0, 210 / 17.0, 15, 210 / 11.0)),
            entry("native-model", work -> assertMatches(work, 10)),
            entry("nobody-online-twice", work -> assertMatches(work, 20)),
            entry("static-sleepy-model", work -> assertMatches(work, 20)),
            entry(
                    "million-processors",
                    work -> assertThat(results(work, "/decided")).containsExactly("10")),
            entry(
                    "santoro-widmayer",
                    work -> assertThat(results(work, "/undecided")).containsExactly("0")),
            entry("late-chains", work -> assertLatencies(work, "7", "16", "29", "50", "87", "156")),
            entry("authenticated-agreement", work -> {
                assertLatencies(work, "5");
                assertThat(results(work, "/conciliators/agreed")).containsExactly("10000");
            }),
            entry(
                    "paper-example-1",
                    work -> assertThat(firstTrial(work, "").get("outputs").valueStream())
                            .map(output -> output.get("grade").asString() + " " + output.get("value"))
                            .contains("commit 0", "commit 1")),
            entry(
                    "paper-example-1-simulated",
                    work -> assertThat(firstTrial(work, "").get("outputs").valueStream())
                            .map(output -> output.at("/delivered/1").asString())
                            .containsExactly("lambda")),
            entry(
                    "paper-example-2",
                    work -> assertThat(firstTrial(work, "/trace")
                                    .at("/rounds/1/groups")
                                    .valueStream())
                            .map(group -> group.get("heardOf") + " "
                                    + group.get("conclusion").asString())
                            .containsExactly("3 propose-commit(0)", "4 no-commit", "4 no-commit")),
            entry("repair-keep-every-value", work -> {
                assertThat(results(work, "/undecided")).containsExactly("1", "0");
                assertThat(results(work, "/violations")).containsExactly("1", "0");
                assertThat(results(work, "/latency/max").get(1)).isEqualTo("7");
            }),
            entry(
                    "repair-last-round",
                    work -> assertThat(results(work, "/conciliators/agreed")).containsExactly("0")),
            entry("repair-late-stabilization", work -> assertLatencies(work, "50", "87", "156", "289")),
            entry("repair-four-rounds", work -> assertLatencies(work, "4")),
            entry("weaken-no-simulation", work -> assertBreaks(work, "commit-adopt-agreement")),
            entry("weaken-stolen-keys", work -> assertBreaks(work, "no-tampering")),
            entry("weaken-no-majority", work -> assertBreaks(work, "consensus-validity")));

    static Stream<Named<Example>> examples() {
        return Example.packaged().stream().map(example -> Named.of(example.name(), example));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void itShowsWhatItsNameSays(Example example) {
        JsonNode work = api.post(
                        example.kind().route() + "?wait=170", partOf(example).toString())
                .expect(202)
                .json();
        boolean breaksTheModel = example.body().has("weaken")
                || example.body().toString().contains("first-value")
                || example.body().has("below")
                || example.name().equals("three-protocols");

        assertThat(work.get("status").asString()).isEqualTo("completed");
        if (example.kind() == Kind.CHECK) {
            assertThat(work.at("/result/holds").asBoolean()).isEqualTo(!breaksTheModel);
            return;
        }
        assertThat(claims).containsKey(example.name());
        claims.get(example.name()).accept(work);
        if (example.kind() == Kind.CHECK_BATCH) {
            return;
        }
        assertThat(results(work, "/violations").stream().anyMatch(count -> !count.equals("0")))
                .isEqualTo(breaksTheModel);
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    void theWholeOfASweepIsValidAndItsFigureNamesItsPaths(Example example) {
        Plan<?> plan = Sweep.read(JobKind.of(example.kind()), example.body());
        Matcher named =
                Pattern.compile("\\b(?:x=|series=|panels=|at\\.)([\\w.]+)").matcher("" + example.figure());

        assertThat(plan.varied())
                .containsAll(named.results().map(path -> path.group(1)).toList());
        assertThat(plan.varied().size() == 1 || example.figure() != null).isTrue();
    }

    static Stream<Named<Example>> sweeps() {
        return examples().filter(example -> example.getPayload().kind().isBatch());
    }

    private static JsonNode partOf(Example example) {
        ObjectNode body = (ObjectNode) example.body().deepCopy();
        Specs.tree(PARTS.getOrDefault(example.name(), "{}")).forEachEntry((field, part) -> {
            if (part instanceof ObjectNode some) {
                body.withObjectProperty(field).setAll(some);
            } else {
                body.set(field, part);
            }
        });
        return body;
    }

    private static List<Double> means(JsonNode work) {
        return results(work, "/latency/mean").stream().map(Double::valueOf).toList();
    }

    private JsonNode firstTrial(JsonNode experiment, String part) {
        return api.get("/experiments/" + experiment.get("id").asString() + "/trials/1" + part)
                .expect(200)
                .json();
    }

    private static void assertMatches(JsonNode work, double... bounds) {
        assertThat(results(work, "/theory/verdict")).containsOnly("matches");
        assertThat(results(work, "/theory/bound").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(bounds);
    }

    private static void assertLatencies(JsonNode work, String... latencies) {
        assertThat(results(work, "/latency/min")).containsExactly(latencies);
        assertThat(results(work, "/latency/max")).containsExactly(latencies);
    }

    private static void assertBreaks(JsonNode work, String property) {
        assertThat(work.at("/result/properties")
                        .valueStream()
                        .filter(count -> count.get("broken").asInt() > 0))
                .map(count -> count.get("property").asString())
                .contains(property);
    }

    /** One field of the result of an experiment, or of each row of a batch. */
    private static List<String> results(JsonNode work, String field) {
        Stream<JsonNode> rows = work.has("rows") ? work.get("rows").valueStream() : Stream.of(work);
        return rows.map(row -> row.at("/result" + field).asString()).toList();
    }
}
