package dev.rollcall.service.bundle;

import static dev.rollcall.service.bundle.Samples.FORMAT_1;
import static dev.rollcall.service.bundle.Samples.OF_THE_FIRST_RELEASE;
import static dev.rollcall.service.bundle.Samples.edited;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rollcall.cli.Invocation;
import dev.rollcall.lab.bundle.Claim;
import dev.rollcall.lab.plugin.PluginJars;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What reproduces, what does not, and what is no bundle. */
class VerifyTest {
    private static final String FIRST = "/experiments/0";

    private static Invocation verify(String bundle) {
        return Invocation.withInput(bundle, "verify", "-");
    }

    @Test
    void theSampleOfThisFormatReproduces() {
        Invocation verified = verify(FORMAT_1).expect(0);

        assertThat(verified.out().lines())
                .hasSize(9)
                .startsWith(
                        "Row 1 (adversary=split, trials=50, algorithm=probabilistic-consensus, weaken=none, maxRounds=1000) reproduces")
                .endsWith("Reproduced: 7 of 7 rows with a result. Without one: 1.");
        assertThat(verified.err()).isEmpty();
    }

    @Test
    void resultsOfTheFirstReleaseReproduceButNoOtherIntervalPassesForItsOwn() {
        String latency = "/experiments/2/result/latency";

        assertThat(JsonMapper.shared()
                        .readTree(OF_THE_FIRST_RELEASE)
                        .at(latency + "/ci95/0")
                        .asDouble())
                .isLessThan(6);
        verify(OF_THE_FIRST_RELEASE).expect(0);
        assertThat(verify(edited(
                                OF_THE_FIRST_RELEASE,
                                latency,
                                it -> it.putArray("ci95").add(6).add(7)))
                        .expect(1)
                        .out())
                .contains("latency.ci95[0] is 7.0, and the bundle says 6", "Reproduced: 7 of 8");
    }

    @Test
    void whatTheSecondReleaseWroteReproduces() {
        assertThat(verify(Samples.OF_THE_SECOND_RELEASE).expect(0).out()).endsWith("Reproduced: 7 of 7 rows.\n");
    }

    @Test
    void otherWordsAreNoDifferenceButAnotherVerdictIs() {
        String theory = FIRST + "/result/theory";

        verify(edited(FORMAT_1, theory, it -> it.put("sentence", "As expected.").remove("reason")))
                .expect(0);
        assertThat(verify(edited(FORMAT_1, theory, it -> it.put("verdict", "below")))
                        .expect(1)
                        .out())
                .contains("theory.verdict is \"matches\", and the bundle says \"below\"");
    }

    @Test
    void onlyAResultOfAVersionWithoutCostsMayLackThem() {
        String bundle = Samples.exported("{n: 3, trials: 2, seed: 1}");
        String without = edited(bundle, FIRST + "/result", it -> it.remove("cost"));

        assertThat(verify(without).expect(1).out()).contains("cost is {");
        verify(edited(without, FIRST, it -> it.put("resultVersion", 3))).expect(1);
        verify(edited(without, FIRST, it -> it.put("resultVersion", 2))).expect(0);
        assertThat(verify(edited(bundle, FIRST, it -> it.put("resultVersion", 99)))
                        .refusal())
                .contains("resultVersion", "needs a newer version");
    }

    @Test
    void aChangeToAnyFigureOfAResultIsCaughtAndSoIsItsRemoval() {
        JsonNode result = JsonMapper.shared().readTree(FORMAT_1).at(FIRST + "/result");
        result.withObject("/theory").remove(List.of("reason", "sentence"));
        List<JsonPointer> leaves = new ArrayList<>();
        findLeaves(JsonPointer.empty(), result, leaves);

        assertThat(leaves).hasSizeGreaterThan(50);
        for (JsonPointer leaf : leaves) {
            JsonNode value = result.at(leaf);
            JsonNodeFactory nodes = JsonNodeFactory.instance;
            JsonNode changed = value.isString()
                    ? nodes.stringNode(value.asString() + "!")
                    : nodes.numberNode(value.asDouble(0) + 1e-9);
            assertThat(discrepancies(result, leaf, changed)).as("%s", leaf).hasSize(1);
            assertThat(discrepancies(result, leaf, nodes.nullNode()))
                    .as("%s", leaf)
                    .hasSize(value.isNull() ? 0 : 1);
        }
    }

    @Test
    void itNamesTheRowAndWhatDiffers() {
        assertThat(verify(edited(FORMAT_1, "/experiments/1/result/latency", it -> it.put("mean", 9.5)))
                        .expect(1)
                        .out())
                .containsPattern(
                        "Row 2 .* does not reproduce\n  latency.mean is [0-9.]+, and the bundle says 9.5\nRow 3")
                .contains("Reproduced: 6 of 7");
        assertThat(verify(edited(FORMAT_1, FIRST + "/spec", it -> it.put("seed", 2)))
                        .expect(1)
                        .out())
                .contains("does not reproduce\n  digest is ");
        assertThat(verify(edited(FORMAT_1, FIRST + "/result", it -> it.put("proved", true)))
                        .expect(1)
                        .out())
                .contains("proved is null, and the bundle says true");
        verify(edited(FORMAT_1, FIRST, it -> it.putObject("result"))).expect(1);
        assertThat(verify(edited(FORMAT_1, "/experiments/7", it -> it.putObject("result")))
                        .expect(1)
                        .out())
                .contains("it failed here");
    }

    @Test
    void aParameterThatMislabelsItsRowIsCaught() {
        assertThat(verify(edited(FORMAT_1, FIRST + "/parameters", it -> it.put("adversary", "silent")))
                        .expect(1)
                        .out())
                .contains("parameter adversary is \"split\", and the bundle says \"silent\"");
        assertThat(verify(edited(FORMAT_1, "/experiments/1/parameters/adversary", it -> it.put("probability", 0.5)))
                        .expect(1)
                        .out())
                .contains("parameter adversary.probability is 0.25");
    }

    @Test
    void aParameterThatIsBlankedOrTakenAwayIsCaught() {
        String parameters = FIRST + "/parameters";

        assertThat(verify(edited(FORMAT_1, parameters, it -> it.putNull("adversary")))
                        .expect(1)
                        .out())
                .contains("parameter adversary is \"split\", and the bundle says null");
        verify(edited(FORMAT_1, parameters, it -> it.remove("trials"))).expect(1);
        verify(edited(FORMAT_1, parameters, it -> it.putObject("adversary"))).expect(1);
        verify(edited(FORMAT_1, FIRST, it -> it.remove("parameters"))).expect(1);
        verify(edited(FORMAT_1, "/experiments/1/parameters/adversary", it -> it.putNull("probability")))
                .expect(1);
    }

    @Test
    void aGzippedBundleIsRead() {
        byte[] packed = Samples.gzipped(FORMAT_1.getBytes(UTF_16));
        byte[] damaged = packed.clone();
        damaged[damaged.length - 6]++;
        InputStream inTwoParts = new SequenceInputStream(
                new ByteArrayInputStream(
                        Samples.gzipped(FORMAT_1.substring(0, 999).getBytes(UTF_8))),
                new ByteArrayInputStream(Samples.gzipped(FORMAT_1.substring(999).getBytes(UTF_8))));

        Invocation.withInput(packed, "verify", "-").expect(0);
        Invocation.withInput(inTwoParts, "verify", "-").expect(0);
        assertThat(Invocation.withInput(Arrays.copyOf(packed, 500), "verify", "-")
                        .refusal())
                .contains("gzip file that ends too early");
        assertThat(Invocation.withInput(damaged, "verify", "-").refusal()).contains("gzip file that is damaged");
        assertThat(Invocation.withInput(packed, "run", "-").refusal()).contains("did you mean 'verify");
    }

    @Test
    void aLegacyCharsetMustBeNamed() {
        byte[] legacy = FORMAT_1.replace("\"tags\":[]", "\"tags\":[\"café\"]").getBytes(ISO_8859_1);

        assertThat(Invocation.withInput(legacy, "verify", "-").refusal())
                .contains("is not valid UTF-8", "--charset windows-1252");
        Invocation.withInput(legacy, "verify", "-", "--charset=windows-1252").expect(0);
    }

    @Test
    void aLimitThatIsPassedIsNamed(@TempDir Path folder) throws IOException {
        String long9Mb = "x".repeat(9 << 20);
        Path large = folder.resolve("large.json");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }

        assertThat(verify(edited(FORMAT_1, "", it -> it.put("notes", long9Mb))).refusal())
                .contains("notes", "limit of 10000 characters", "8 MiB");
        assertThat(verify(edited(FORMAT_1, FIRST + "/spec", it -> it.put("name", long9Mb)))
                        .refusal())
                .contains("limit of 8 MiB");
        assertThat(verify("{\"a\":" + "[".repeat(99)).refusal()).contains("passes a limit", "depth", "(20)");
        assertThat(Invocation.of("verify", large.toString()).refusal()).contains("1 GiB");
    }

    @Test
    void aParameterThatTheSpecLeavesOutMustBeWhatGoesWithoutSaying() {
        String parameters = FIRST + "/parameters";

        verify(edited(FORMAT_1, parameters, it -> it.put("corruption.below", "1/2")))
                .expect(0);
        verify(edited(
                        FORMAT_1,
                        parameters,
                        it -> it.putObject("corruption").put("type", "static").put("below", "1/2")))
                .expect(0);
        verify(edited(FORMAT_1, parameters, it -> it.put("corruption.below", "1/4")))
                .expect(1);
        verify(edited(FORMAT_1, parameters, it -> it.put("corruption.fraction", 0.1)))
                .expect(1);
        verify(edited(FORMAT_1, parameters, it -> it.put("adversary.probability", 0.5)))
                .expect(1);
        assertThat(verify(edited(FORMAT_1, parameters, it -> it.put("precision", 0.1)))
                        .expect(1)
                        .out())
                .contains("parameter precision is null, and the bundle says 0.1");
    }

    @Test
    void whatAJsonToolOrAnotherJdkDoesToItChangesNothing() {
        String sorted = JsonMapper.builder()
                .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                .disable(JsonNodeFeature.WRITE_NULL_PROPERTIES)
                .build()
                .writerWithDefaultPrettyPrinter()
                .writeValueAsString(JsonMapper.shared().readTree(FORMAT_1));
        String rounded = Pattern.compile("(?<=[:\\[,])\\d+\\.\\d+(?=[,\\]}])")
                .matcher(FORMAT_1)
                .replaceAll(number -> new BigDecimal(number.group())
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toString());

        assertThat(rounded).contains("\"bound\":2E+1");
        verify(rounded).expect(0);
        Invocation.withInput(sorted.getBytes(UTF_16), "verify", "-").expect(0);
    }

    @Test
    void furtherFieldsBesideTheResultAreLeftAloneAndNotBelieved() {
        String annotated =
                edited(edited(FORMAT_1, "", it -> it.put("doi", "none yet")), FIRST, it -> it.put("reproduced", true));

        verify(annotated).expect(0);
        verify(edited(annotated, FIRST + "/result", it -> it.put("decided", 0))).expect(1);
    }

    @Test
    void aPluginsResultsVerifyWithItAndWithAnotherBuildButNotWithout(@TempDir Path folder) throws IOException {
        Path bundle = folder.resolve("bundle.json");
        Path jar = PluginJars.write(folder.resolve("stubborn.jar"), PluginJars.STUBBORN);
        String[] withPlugin = {"verify", bundle.toString(), "--rollcall.plugins=" + folder};
        try {
            Invocation.withInput(
                            "{n: 5, adversary: stubborn}",
                            "run",
                            "-",
                            "--plugins",
                            folder.toString(),
                            "--export",
                            bundle.toString())
                    .expect(0);
            assertThat(Invocation.of(withPlugin).expect(0).err()).isEmpty();

            Files.delete(jar);
            PluginJars.write(jar, PluginJars.STUBBORN.replace("Backs", "Supports"));
            assertThat(Invocation.of(withPlugin).expect(0).err()).contains("'stubborn.jar'", "not what runs here");
        } finally {
            PluginJars.unload();
        }
        assertThat(Invocation.of("verify", bundle.toString()).refusal())
                .contains("experiments[0].spec: needs the plug-in 'stubborn.jar' (SHA-256 ", "--rollcall.plugins");
    }

    @Test
    void anotherEngineVersionIsToldOfAndStillRun() {
        String other = edited(FORMAT_1, "", it -> it.put("engineVersion", 99));

        assertThat(verify(other).expect(0).err()).containsOnlyOnce("from engine version 99");
        assertThat(verify(edited(other, FIRST + "/result", it -> it.put("digest", "0")))
                        .expect(1)
                        .out())
                .contains("from engine version 99");
    }

    @Test
    void whatIsNoSoundBundleIsRefusedWithTheCause() {
        assertThat(verify(edited(FORMAT_1, FIRST + "/result", it -> it.put("digest", "0".repeat(50_000))))
                        .refusal())
                .contains("longer than any result");
        assertThat(verify("{\"a\": NaN}").refusal()).contains("'NaN'").doesNotContain("Feature");
        assertThat(verify("").refusal()).contains("is not a bundle");
        assertThat(verify("{\"n\": 7}").refusal()).contains("format: must be \"rollcall-bundle/1\"");
        assertThat(verify(FORMAT_1.substring(0, 5000)).refusal()).contains("ends too early");
        assertThat(verify(FORMAT_1 + FORMAT_1).refusal()).contains("goes on after the end");
        assertThat(verify(FORMAT_1.replace("bundle/1", "bundle/2")).refusal()).contains("needs a newer one");
        assertThat(verify(FORMAT_1.replace("\"mean\":", "\"mean\":1,\"mean\":")).refusal())
                .contains("experiments[0].result", "\"mean\"");
        assertThat(verify(FORMAT_1.replace("\"result\":{", "\"result\":{},\"result\":{"))
                        .refusal())
                .contains("'result' twice");
        assertThat(verify(edited(FORMAT_1, "", it -> it.putArray("experiments")))
                        .refusal())
                .contains("nothing to reproduce");
        assertThat(verify(edited(FORMAT_1, "", it -> it.putObject("experiments")))
                        .refusal())
                .contains("must be a list");
        assertThat(verify(edited(FORMAT_1, "", it -> it.withArray("experiments").add(1)))
                        .refusal())
                .contains("experiments[8]: must be an object");
        assertThat(verify(edited(FORMAT_1, FIRST, it -> it.remove("result"))).refusal())
                .contains("experiments[0].result: is missing");
        assertThat(verify(edited(FORMAT_1, FIRST, it -> it.remove("spec"))).refusal())
                .contains("experiments[0].spec: must be an object");
        assertThat(verify(edited(FORMAT_1, FIRST + "/spec", it -> it.put("n", 0)))
                        .refusal())
                .contains("experiments[0].spec.n: ");
        assertThat(verify(edited(FORMAT_1, FIRST + "/parameters", it -> it.put("x\ny", 1)))
                        .refusal())
                .contains("no part of a spec");
    }

    private static List<String> discrepancies(JsonNode result, JsonPointer leaf, JsonNode value) {
        JsonNode claimed = result.deepCopy();
        if (claimed.at(leaf.head()) instanceof ArrayNode list) {
            list.set(leaf.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) claimed.at(leaf.head())).set(leaf.last().getMatchingProperty(), value);
        }
        return discrepancies(claimed.toString(), result.toString());
    }

    private static List<String> discrepancies(String claimed, String actual) {
        return new Claim(claimed, List.of(), List.of(), false, null).discrepanciesWith(actual, null);
    }

    private static void findLeaves(JsonPointer at, JsonNode node, List<JsonPointer> leaves) {
        if (node.isObject()) {
            node.forEachEntry((name, child) -> findLeaves(at.appendProperty(name), child, leaves));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                findLeaves(at.appendIndex(i), node.get(i), leaves);
            }
        } else {
            leaves.add(at);
        }
    }
}
